const BUCKETS = 1024;
const FEW = 48;
const counts = new Int32Array(BUCKETS + 1);
const nextPlaces = new Int32Array(BUCKETS + 1);

/** The values of the given ranks, which ascend from 0. It counts values into buckets, and looks only into those that hold a rank. */
function select(values: Float64Array, ranks: readonly number[]): number[] {
  if (values.length <= FEW) {
    const sorted = values.slice().sort();
    return ranks.map((rank) => sorted[rank]!);
  }
  let least = Infinity;
  let most = -Infinity;
  for (let place = 0; place < values.length; place++) {
    const value = values[place]!;
    if (value < least) least = value;
    if (value > most) most = value;
  }
  const scale = BUCKETS / (most - least);
  if (!Number.isFinite(scale) || !scale) return ranks.map(() => least);

  counts.fill(0);
  for (let place = 0; place < values.length; place++) counts[((values[place]! - least) * scale) | 0]!++;
  const wanted: { from: number; to: number; ranks: number[] }[] = [];
  nextPlaces.fill(-1);
  for (let bucket = 0, below = 0, found = 0, from = 0; found < ranks.length; below += counts[bucket++]!) {
    if (ranks[found]! >= below + counts[bucket]!) continue;
    const within = ranks.slice(found).filter((rank) => rank < below + counts[bucket]!);
    nextPlaces[bucket] = from;
    wanted.push({ from, to: (from += counts[bucket]!), ranks: within.map((rank) => rank - below) });
    found += within.length;
  }
  const gathered = new Float64Array(wanted.at(-1)!.to);
  for (let place = 0; place < values.length; place++) {
    const bucket = ((values[place]! - least) * scale) | 0;
    if (nextPlaces[bucket]! >= 0) gathered[nextPlaces[bucket]!++] = values[place]!;
  }
  return wanted.flatMap((each) => select(gathered.subarray(each.from, each.to), each.ranks));
}

/** Percentiles as Excel's PERCENTILE and NumPy give them: interpolated between the two nearest values. */
export function percentiles(values: Float64Array, levels: readonly number[]): number[] {
  const places = levels.map((level) => level * (values.length - 1));
  const ranks = [...new Set(places.flatMap((place) => [Math.floor(place), Math.ceil(place)]))].sort((a, b) => a - b);
  const selected = select(values, ranks);
  return places.map((place) => {
    const [below, above] = [selected[ranks.indexOf(Math.floor(place))]!, selected[ranks.indexOf(Math.ceil(place))]!];
    return below + (above - below) * (place % 1);
  });
}
