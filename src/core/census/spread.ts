import { InputError } from "../input-error";
import { totalOver } from "../money";

/** Whole years, with both ends included. */
export interface Band {
  readonly from: number;
  readonly to: number;
}

/** The members in one cell of a report's table. Those in pay have no band of service. */
export interface GridCell {
  readonly age: Band;
  readonly service?: Band;
  readonly count: number;
}

/** The part of a cell that is at one age and one length of service. */
export interface Point<C extends GridCell> {
  readonly cell: C;
  readonly age: number;
  readonly service: number;
  readonly count: number;
}

/** The averages that a report prints beside its table, if the spread is to meet them. */
export interface Averages {
  readonly averageAge?: number;
  readonly averageService?: number;
}

export const YOUNGEST_ENTRY = 18;
/** At this lean, nearly all of a band is at one of its ends. */
const STEEPEST = 8;
const NEAR_ENOUGH = 0.005;

const yearsOf = ({ from, to }: Band): number[] => Array.from({ length: to - from + 1 }, (_, step) => from + step);

function pairsOf({ age: ages, service: services }: GridCell): { age: number; service: number }[] {
  if (!services) return yearsOf(ages).map((age) => ({ age, service: 0 }));
  const pairs = yearsOf(ages).flatMap((age) => yearsOf(services).map((service) => ({ age, service })));
  const possible = pairs.filter(({ age, service }) => age - service >= YOUNGEST_ENTRY);
  return possible.length ? possible : [{ age: ages.to, service: services.from }];
}

export const averageOf = (points: readonly Point<GridCell>[], of: "age" | "service"): number =>
  totalOver(points, (point) => point[of] * point.count) / totalOver(points, ({ count }) => count);

/**
 * The spreading of a report's age and service grid over whole ages and years of service. Each cell keeps its count.
 *
 *     share of a cell at age x with service s  ∝  exp(a × x + b × s)
 *
 * The spread is even, with a = b = 0, unless an average age or service is to be met. Pairs that would have entered
 * before 18 are left out. If that leaves none, the cell is at its oldest age and its least service.
 * @authority Our own
 */
export function spreadGrid<C extends GridCell>(cells: readonly C[], averages: Averages = {}): Point<C>[] {
  const pairs = cells.map(pairsOf);
  const lean = { age: 0, service: 0 };
  const spread = (): Point<C>[] =>
    cells.flatMap((cell, index) => {
      const powers = pairs[index]!.map(({ age, service }) => lean.age * age + lean.service * service);
      const highest = Math.max(...powers);
      const weights = powers.map((power) => Math.exp(power - highest));
      const whole = totalOver(weights, (weight) => weight);
      return pairs[index]!.map((pair, place) => ({ ...pair, cell, count: (cell.count * weights[place]!) / whole }));
    });
  const aims = [
    { of: "age", argument: "averageAge", aim: averages.averageAge },
    { of: "service", argument: "averageService", aim: averages.averageService },
  ] as const;
  // The least entry age links the two leans, though weakly, so a few turns settle both.
  for (let turn = 0; turn < 4; turn++)
    for (const { of, aim } of aims)
      for (let step = STEEPEST; aim !== undefined && step > 1e-6; step /= 2)
        lean[of] = step === STEEPEST ? 0 : lean[of] + (averageOf(spread(), of) < aim ? step : -step);
  const points = spread();
  for (const { of, argument, aim } of aims)
    if (aim !== undefined && Math.abs(averageOf(points, of) - aim) > NEAR_ENOUGH)
      throw new InputError(
        argument,
        aim,
        `The table's bands allow nothing nearer than ${averageOf(points, of).toFixed(1)}. Correct it, or leave it out.`,
      );
  return points;
}
