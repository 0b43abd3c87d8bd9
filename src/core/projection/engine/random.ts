// Standard normal numbers by Marsaglia and Tsang's ziggurat (2000), over Doty-Humphrey's sfc32. They are written out here
// to fill an array without allocating, and so that a seed gives the same trials in every release.

const STRIPS = 256;
const TAIL = 3.654152885361009;
const STRIP_AREA = 0.00492867323399;
const density = (x: number): number => Math.exp((-x * x) / 2);

/** Each strip's half width, from the base up. The base's is stretched so that it holds the tail's area too. */
const EDGES = new Float64Array(STRIPS + 1);
EDGES[0] = STRIP_AREA / density(TAIL);
EDGES[1] = TAIL;
for (let strip = 2; strip < STRIPS; strip++)
  EDGES[strip] = Math.sqrt(-2 * Math.log(STRIP_AREA / EDGES[strip - 1]! + density(EDGES[strip - 1]!)));
const HEIGHTS = EDGES.map(density);

function scrambled(value: number): number {
  const once = Math.imul(value ^ (value >>> 16), 0x21f0aaad);
  const twice = Math.imul(once ^ (once >>> 15), 0x735a2d97);
  return twice ^ (twice >>> 15);
}

const WARM_UP = 12;
const state = new Int32Array(4);

function next(): number {
  const a = state[0]!;
  const b = state[1]!;
  const c = state[2]!;
  const drawn = (((a + b) | 0) + state[3]!) | 0;
  state[0] = b ^ (b >>> 9);
  state[1] = c + (c << 3);
  state[2] = ((c << 21) | (c >>> 11)) + drawn;
  state[3] = state[3]! + 1;
  return drawn;
}

/** Above 0 and below 1. */
const uniform = (): number => ((next() >>> 0) + 0.5) / 2 ** 32;

function fromTail(): number {
  for (;;) {
    const beyond = -Math.log(uniform()) / TAIL;
    if (-2 * Math.log(uniform()) > beyond * beyond) return TAIL + beyond;
  }
}

/** Each `stream` of a seed is its own sequence, so a year's draws do not depend on how many years or trials are run. */
export function fillNormal(into: Float64Array, seed: number, stream: number): void {
  state[0] = scrambled(seed);
  state[1] = scrambled(stream + 0x9e3779b9);
  state[2] = scrambled(state[0] ^ state[1]);
  state[3] = 1;
  for (let round = 0; round < WARM_UP; round++) next();
  for (let place = 0; place < into.length;) {
    const drawn = next();
    const strip = drawn & (STRIPS - 1);
    const x = ((drawn >> 8) + 0.5) * 2 ** -23 * EDGES[strip]!;
    if (Math.abs(x) < EDGES[strip + 1]!) into[place++] = x;
    else if (!strip) into[place++] = Math.sign(x) * fromTail();
    else if (HEIGHTS[strip]! + uniform() * (HEIGHTS[strip + 1]! - HEIGHTS[strip]!) < density(x)) into[place++] = x;
  }
}
