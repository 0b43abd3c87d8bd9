import { type Bounds, CALENDAR_YEAR } from "../../core/bounds";
import { MORTALITY_STATUSES } from "../../core/liabilities/basis";
import { SEXES } from "../../core/liabilities/member";
import { choice, list, name, optional } from "../values/fields";
import { figure, MOST_RATES, MOST_TIERS, set, share, whole, YEARS_APART } from "./basis-parts";

const MULTIPLIER: Bounds = {
  min: 0.01,
  max: 10,
  remedy: "Enter a multiplier from 1% to 1,000%: 100% leaves the table as it is.",
};

const SELECT_FACTOR: Bounds = { min: 0, max: 20, remedy: "Enter a factor from 0% to 2,000%: 150% or 1.5, not 150." };
const FLOOR: Bounds = { min: 0, max: 0.5, remedy: "Enter a rate from 0% to 50%: 2% or 0.02, not 2." };

export const EITHER = "all";
/** No sheet's name can hold it. */
export const BETWEEN_SHEETS = "/";

const sheets = (label: string, example: string) =>
  optional(name(label, { hint: `Used only where the row's own table has no rate. For several, enter ${example}.` }));

export const MORTALITY_FIELDS = {
  mortality: list(
    "Mortality",
    {
      set,
      status: choice("Status", [...MORTALITY_STATUSES, EITHER], {
        hint: "A row for one status comes before one for all.",
      }),
      sex: choice("Sex", SEXES),
      table: name("Table's sheet"),
      younger: sheets("Sheet for younger ages", "Employee / Juvenile"),
      older: sheets("Sheet for older ages", "Employee / Retiree"),
      nearest: optional(
        choice("Nearest rate holds for (blank: none)", ["younger ages", "older ages", "both"], {
          hint: "For ages beyond all of the row's sheets. If it is blank, a life of such an age is refused.",
        }),
      ),
      scale: optional(name("Scale's sheet (blank: none)")),
      baseYear: optional(figure("Base year", "year", CALENDAR_YEAR)),
      staticYear: optional(figure("Project to (blank: generational)", "year", CALENDAR_YEAR)),
      scaleRates: optional(
        choice("Scale's rates (blank: by year)", ["by year", "ultimate"], {
          hint: "Ultimate uses the rates of the scale's last year for every year.",
        }),
      ),
      multiplier: figure("Multiplier", "percent", MULTIPLIER),
      setBack: figure("Set-back, years", "number", YEARS_APART, { hint: "A set-forward is negative." }),
      floor: optional(
        figure("Least rate (blank: none)", "percent", FLOOR, { hint: "It holds after the multiplier and the scale." }),
      ),
    },
    { most: MOST_TIERS * 10 },
  ),
  selectMortality: list(
    "Select mortality, if any",
    {
      set,
      status: choice("Status", ["retired", "disabled", "beneficiary"]),
      sex: choice("Sex", [...SEXES, EITHER], { hint: "Rows for one sex come before those for all." }),
      year: figure("Year of the pension", "number", whole(1, 50, "a whole year")),
      factor: figure("Factor on the rate", "percent", SELECT_FACTOR),
    },
    { most: MOST_RATES, hint: "Give each year from 1. After the last, the mortality row's rates apply as they are." },
  ),
  blends: list(
    "Blended mortality tables, if any",
    { blend: name("Name of the blend"), table: name("Sheet to blend"), weight: share("Weight") },
    { most: MOST_TIERS * 10, hint: "Give a row for each sheet. A mortality row can name a blend in place of a sheet." },
  ),
};
