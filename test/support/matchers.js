import fc from "fast-check";

fc.configureGlobal({ seed: 20190213 });

expect.extend({
  /** For a number, or a list of them, against published figures. */
  toBeWithin(received, expected, tolerance) {
    const [got, want] = [[received].flat(), [expected].flat()];
    const index = want.findIndex(
      (value, place) => typeof got[place] !== "number" || !(Math.abs(got[place] - value) <= tolerance),
    );
    const pass = got.length === want.length && index < 0;
    const message = () =>
      index < 0
        ? `${got.length} values, expected ${want.length}`
        : `value ${index + 1} is ${got[index]}, expected ${want[index]} within ${tolerance}`;
    return { pass, message };
  },
});
