import { BETWEEN_ROWS } from "../../core/liabilities/rate-rows";
import { SEXES } from "../../core/liabilities/member";
import { choice, type Field, list, optional } from "../values/fields";
import { age, figure, growth, MOST_RATES, set, share, whole } from "./basis-parts";

export const fromService = optional(figure("From service", "number", whole(0, 80, "whole years of service")));
export const between = optional(
  choice("To the next row", BETWEEN_ROWS, { hint: "How the rate moves from this row's age or service to the next's." }),
);
/** What fewer tables run by. */
export const FURTHER_AXES = {
  entryAge: optional(age("From entry age")),
  fromNormal: optional(
    figure("From years past unreduced", "number", whole(-100, 60, "whole years"), {
      hint: "0 is the first year in which the pension is unreduced, and −1 is the year before it.",
    }),
  ),
  points: optional(figure("From age plus service", "number", whole(0, 180, "whole points"))),
};

const hint = "A blank is any value. Each rate holds up to the next row's, and before the first row it is zero.";

/** Every table of rates has this one form. */
function rateTable(label: string, rate: Field<number>) {
  const sex = optional(choice("Sex (blank: both)", SEXES));
  const columns = { set, service: fromService, age: optional(age("From age")), rate, sex, between, ...FURTHER_AXES };
  return list(label, columns, { most: MOST_RATES, hint });
}

export const RATE_FIELDS = {
  merit: rateTable("Merit pay increases, over wage inflation", growth("Increase")),
  retirement: rateTable("Retirement", share("Rate")),
  termination: rateTable("Termination", share("Rate")),
  refundElection: rateTable("Vested terminations that elect a refund", share("Share")),
  disability: rateTable("Disability", share("Rate")),
  dutyDisability: rateTable("Service-connected disability, if its rates are given apart", share("Rate")),
};
