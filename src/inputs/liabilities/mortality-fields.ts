import { type Bounds, CALENDAR_YEAR } from "../../core/bounds";
import { MORTALITY_STATUSES } from "../../core/liabilities/basis";
import { SEXES } from "../../core/liabilities/member";
import { choice, list, name, optional } from "../values/fields";
import { figure, MOST_TIERS, set, YEARS_APART } from "./basis-parts";

const MULTIPLIER: Bounds = {
  min: 0.01,
  max: 10,
  remedy: "Enter a multiplier from 1% to 1,000%: 100% leaves the table as it is.",
};

export const EITHER = "all";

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
      younger: optional(name("Sheet for younger ages")),
      scale: optional(name("Scale's sheet (blank: none)")),
      baseYear: optional(figure("Base year", "year", CALENDAR_YEAR)),
      staticYear: optional(figure("Project to (blank: generational)", "year", CALENDAR_YEAR)),
      multiplier: figure("Multiplier", "percent", MULTIPLIER),
      setBack: figure("Set-back, years", "number", YEARS_APART, { hint: "A set-forward is negative." }),
    },
    { most: MOST_TIERS * 10 },
  ),
};
