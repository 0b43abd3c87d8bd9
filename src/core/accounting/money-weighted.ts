import { Described, InputError } from "../input-error";
import { rootBetween } from "../solve";

/** Net of benefits and administrative expenses, with the share of the year for which it is invested. */
export interface ExternalFlow {
  readonly amount: number;
  readonly invested: number;
}

/** The year's internal rate of return. */
export function moneyWeightedReturn(opening: number, flows: readonly ExternalFlow[], closing: number): number {
  const grown = (rate: number): number =>
    flows.reduce((all, { amount, invested }) => all + amount * (1 + rate) ** invested, opening * (1 + rate));
  const rate = rootBetween(-0.999, 10, (tried) => grown(tried) - closing);
  if (rate !== undefined && (opening || flows.some(({ amount, invested }) => amount && invested))) return rate;
  throw new InputError(
    "closing",
    new Described(`${closing}, which no return gives`),
    "Check the cash flows, their signs and their units.",
  );
}
