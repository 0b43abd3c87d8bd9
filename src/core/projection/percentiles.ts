const BUCKETS = 1024;
const FEW = 48;
const SAMPLED = 500;
const counts = new Int32Array(BUCKETS + 1);
const nextPlaces = new Int32Array(BUCKETS + 1);
let buckets = new Uint16Array(0);

function rangeOf(values: Float64Array): { least: number; most: number } {
  let least = Infinity;
  let most = -Infinity;
  for (let place = 0; place < values.length; place++) {
    if (values[place]! < least) least = values[place]!;
    if (values[place]! > most) most = values[place]!;
  }
  return { least, most };
}

/** A value outside the range goes in the first or the last bucket. */
function count(values: Float64Array, into: Uint16Array, least: number, scale: number): void {
  counts.fill(0);
  for (let place = 0; place < values.length; place++) {
    const scaled = (values[place]! - least) * scale;
    const bucket = scaled < 0 ? 0 : scaled > BUCKETS ? BUCKETS : scaled | 0;
    into[place] = bucket;
    counts[bucket]!++;
  }
}

function gather(values: Float64Array, bucketOf: Uint16Array, gathered: Float64Array): void {
  for (let place = 0; place < values.length; place++) {
    const to = nextPlaces[bucketOf[place]!]!;
    if (to < 0) continue;
    gathered[to] = values[place]!;
    nextPlaces[bucketOf[place]!] = to + 1;
  }
}

/** The values of the given ranks, which ascend from 0. It counts values into buckets, and looks only into those that hold a rank. */
function select(values: Float64Array, ranks: readonly number[], sampled = values.length): number[] {
  const { least, most } = rangeOf(values.subarray(0, sampled));
  if (least === most) return sampled < values.length ? select(values, ranks) : ranks.map(() => least);
  const scale = BUCKETS / (most - least);
  if (values.length <= FEW || !Number.isFinite(scale) || !scale) {
    const sorted = values.slice().sort();
    return ranks.map((rank) => sorted[rank]!);
  }
  if (buckets.length < values.length) buckets = new Uint16Array(values.length);
  count(values, buckets, least, scale);
  const wanted: { from: number; to: number; ranks: number[] }[] = [];
  nextPlaces.fill(-1);
  for (let bucket = 0, below = 0, found = 0, from = 0; found < ranks.length; below += counts[bucket++]!) {
    const above = below + counts[bucket]!;
    if (ranks[found]! >= above) continue;
    const within = [];
    while (ranks[found]! < above) within.push(ranks[found++]! - below);
    nextPlaces[bucket] = from;
    wanted.push({ from, to: (from += counts[bucket]!), ranks: within });
  }
  const gathered = new Float64Array(wanted.at(-1)!.to);
  gather(values, buckets, gathered);
  return wanted.flatMap((each) => select(gathered.subarray(each.from, each.to), each.ranks));
}

/** Percentiles as Excel's PERCENTILE and NumPy give them: interpolated between the two nearest values. */
export function percentiles(values: Float64Array, levels: readonly number[]): number[] {
  const places = levels.map((level) => level * (values.length - 1));
  const ranks = [...new Set(places.flatMap((place) => [Math.floor(place), Math.ceil(place)]))].sort((a, b) => a - b);
  const selected = select(values, ranks, SAMPLED);
  return places.map((place) => {
    const [below, above] = [selected[ranks.indexOf(Math.floor(place))]!, selected[ranks.indexOf(Math.ceil(place))]!];
    return below + (above - below) * (place % 1);
  });
}
