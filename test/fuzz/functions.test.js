import fc from "fast-check";
import { FUNCTIONS } from "../../functions/registry";
import { readFunctions } from "../../tools/function-catalog";
import { isAccepted, mutation, runs, spoiledGrid } from "./mutations";

let catalog;
beforeAll(async () => ({ catalog } = await readFunctions()));

test.each([...FUNCTIONS])("%s gives a finite result or names the bad input", async (name, implementation) => {
  const { parameters, example } = catalog.find((entry) => entry.name === name);
  const sound = parameters.map(({ range }, index) => {
    const arg = example.args[index] ?? null;
    return range && arg !== null && !Array.isArray(arg) ? [[arg]] : arg;
  });
  const spoil = (args, change) => {
    const place = change.place % args.length;
    const isOmitted = change.kind === "single" && change.cell === null;
    const isRange = parameters[place].range && !isOmitted;
    return args.with(place, isRange ? spoiledGrid(args[place] ?? [[change.cell]], change) : change.cell);
  };
  const calls = fc.array(mutation, { minLength: 1, maxLength: 3 }).map((changes) => changes.reduce(spoil, sound));

  expect(await isAccepted(() => implementation(...sound))).toBe(true);
  await fc.assert(
    fc.asyncProperty(fc.noBias(calls), async (args) => void (await isAccepted(() => implementation(...args)))),
    { ...runs(40), includeErrorInReport: true },
  );
});
