import fc from "fast-check";
import { deferByAge } from "../../src/core/assets/recognition";
import { round } from "../../src/core/money";

test("smoothing recognizes each gain exactly once, each part in its period", () => {
  const weights = fc.constantFrom([0.15, 0.15, 0.15, 0.15, 0.2, 0.2], [0, 0.5, 0.5], [1]);
  fc.assert(
    fc.property(
      fc.integer({ min: -1e9, max: 1e9 }),
      fc.oneof(fc.integer({ min: 1, max: 20 }), weights),
      (gain, recognition) => {
        const deferred = [gain, ...Array.from({ length: 25 }, (_, age) => deferByAge(gain, age, recognition).deferred)];
        const recognized = deferred.slice(1).map((left, age) => deferred[age] - left);
        const shares = Array.isArray(recognition) ? recognition : Array(recognition).fill(1 / recognition);
        expect(recognized).toBeWithin(
          recognized.map((_, age) => gain * (shares[age] ?? 0)),
          1e-6,
        );
        expect(Math.abs(deferred.at(-1))).toBe(0);
      },
    ),
  );
});

test("halves round away from zero, on the digits that Excel shows", () => {
  expect([round(-97722.5), round(2.5), round(1.005, 2), round(-0.2)]).toEqual([-97723, 3, 1.01, 0]);
});
