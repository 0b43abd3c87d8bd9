import { type Accepts, remedyOf } from "../inputs/fields";

export type Validation = { readonly message: string; readonly strict: boolean } & (
  { readonly list: string } | { readonly whole: boolean; readonly min: number; readonly max: number }
);

/** The data validation of an input cell. A list that also takes numbers offers its choices without insisting. */
export function validationOf(accepts: Accepts | undefined): Validation | undefined {
  const { bounds, choices } = accepts ?? {};
  if (choices) return { list: choices.join(","), strict: !bounds, message: remedyOf(accepts!) };
  return bounds && { whole: !!bounds.whole, min: bounds.min, max: bounds.max, strict: true, message: bounds.remedy };
}
