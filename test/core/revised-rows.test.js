import { revisedRows } from "../../src/core/experience/revised-rows";
import { BETWEEN_ROWS, OF_RATES, RATE_AXES, rateLookUp } from "../../src/core/liabilities/rate-rows";

const move = (from, times = 1, plus = 0) => ({ from, times, plus });

test("rows are split only where the rate comes to differ", () => {
  const rows = [
    { age: 50, rate: 0.1 },
    { age: 60, rate: 0.2 },
  ];
  expect(revisedRows(rows, "age", [move(-Infinity), move(40, 3), move(45), move(55, 2), move(60)])).toEqual([
    { age: 50, rate: 0.1 },
    { age: 55, rate: 0.2 },
  ]);
  const sloped = [{ ...rows[0], between: "geometric" }, rows[1]];
  expect(revisedRows(sloped, "age", [move(-Infinity, 0.5)])).toEqual([
    { age: 50, rate: 0.05, between: "geometric" },
    { age: 60, rate: 0.1 },
  ]);
});

test("in any table, each rate moves as its age or service says, and only for the sex that was studied", () => {
  let seed = 1;
  const below = (count) => (seed = (seed * 48271) % 2147483647) % count;
  const oneOf = (...items) => items[below(items.length)];
  for (let trial = 0; trial < 400; trial++) {
    const axes = RATE_AXES.filter(() => !below(2));
    const drawn = Array.from({ length: 1 + below(7) }, () => ({
      ...Object.fromEntries(axes.filter(() => below(4)).map((axis) => [axis, 3 * below(4)])),
      ...{ sex: oneOf(undefined, undefined, "male", "female"), between: oneOf(...BETWEEN_ROWS), rate: below(8) / 10 },
    }));
    const rows = [...new Map(drawn.map((row) => [[row.sex, ...axes.map((axis) => row[axis])].join(), row])).values()];
    const [by, studied] = [oneOf("age", "service"), oneOf(undefined, "male")];
    const moves = oneOf(
      [move(-Infinity, oneOf(0.5, 2))],
      [move(-Infinity), move(below(3), 2), move(4, 1, 0.05), move(7, 0.5), move(10)],
    );
    const revised = revisedRows(rows, by, moves, studied);
    for (const sex of ["male", "female"]) {
      const [before, after] = [rows, revised].map((table) => rateLookUp(table, sex, OF_RATES));
      const errors = Array.from({ length: 60 }, () => {
        const standing = Object.fromEntries(RATE_AXES.map((axis) => [axis, below(13) - 2 * (axis === "fromNormal")]));
        const { times, plus } = (studied ?? sex) === sex ? moves.findLast(({ from }) => from <= standing[by]) : move();
        return Math.abs(after(standing) - Math.min(1, before(standing) * times + plus));
      });
      expect(Math.max(...errors)).toBeLessThan(1e-12);
    }
  }
});
