import type { Measurement } from "../../../core/accounting/measurement";
import type { Valuation } from "../../../core/funding/valuation";
import type { InputError } from "../../../core/input-error";
import type { Prefix } from "../../../inputs/accounting/fields";
import type { Entries } from "../../../inputs/entries";
import type { PartPage } from "../../valuation/part";

export const employerPages: (
  prefix: Prefix,
  plan: object,
  valued: Valuation,
  measurement: Measurement,
  sensitivity: { lower: number; higher: number },
) => PartPage[] = () => [];
export const checkEmployers: (prefix: Prefix, plan: object) => Iterable<InputError> = () => [];
export const rollEmployers: (prefix: Prefix, plan: object, valued: Valuation, measurement: Measurement) => Entries =
  () => ({});
export const EMPLOYER_EXAMPLE: (prefix: Prefix) => Entries = () => ({});
