import Decimal from "decimal.js";
import fc from "fast-check";
import { round } from "../../src/core/money";

const inDecimal = (amount, places) =>
  new Decimal(amount.toPrecision(15)).toDecimalPlaces(places, Decimal.ROUND_HALF_UP).toNumber() + 0;

test("rounding agrees with decimal arithmetic on 15 digits, near halves and at any size", () => {
  const whole = fc.oneof(
    fc.integer({ min: -3, max: 3 }),
    fc.integer(),
    fc.integer({ min: -2e12, max: 2e12 }),
    fc.integer({ min: -9e15, max: 9e15 }),
  );
  const part = fc.constantFrom(
    0,
    0.005,
    0.489,
    0.4899,
    0.49,
    0.4951,
    0.49999999999,
    0.5 - 2 ** -54,
    0.5,
    0.5101,
    0.511,
  );
  const amount = fc.oneof(
    fc.tuple(whole, part).map(([dollars, cents]) => dollars + cents),
    fc.double(),
  );
  fc.assert(
    fc.property(amount, fc.constantFrom(0, 0, 0, 2, 4), (value, places) =>
      Object.is(round(value, places), inDecimal(value, places)),
    ),
    { numRuns: 10_000 },
  );
});
