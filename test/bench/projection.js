// Simulations beside the NumPy yardstick, which needs the shared folder and a Python with NumPy 2 (PYTHON, or python3).
const { execFileSync, spawnSync } = require("node:child_process");
const { existsSync, mkdtempSync, rmSync, writeFileSync } = require("node:fs");
const { tmpdir } = require("node:os");
const path = require("node:path");

const YARDSTICK = "../shared/bench/projection_baseline.py";

/** What the yardstick prints, or undefined where it cannot be run. */
function yardstick(...args) {
  const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !name.startsWith("OPENBLAS")));
  const { status, stdout } = existsSync(YARDSTICK)
    ? spawnSync(process.env.PYTHON ?? "python3", [YARDSTICK, ...args], { env })
    : {};
  return status === 0 ? JSON.parse(stdout) : undefined;
}

/** The largest relative difference between the yardstick's paths and ours, on the same returns. */
function largestGap({ position, basis }) {
  const { project } = require("../../src/core/projection/projection");
  const draw = require("../support/pools").seeded(1);
  const table = Array.from({ length: 200 }, () => Array.from({ length: basis.years }, () => draw(-200, 340) / 1000));
  const folder = mkdtempSync(path.join(tmpdir(), "pension-funding-"));
  const file = path.join(folder, "returns.csv");
  writeFileSync(file, table.join("\n"));
  const theirs = yardstick(file);
  rmSync(folder, { recursive: true });
  const gaps = table.flatMap((returns, trial) => {
    const { years } = project(position, basis, { returns });
    return ["funded", "rate"].flatMap((measure) =>
      theirs[measure][trial].map((value, year) => Math.abs(years[year][measure] - value) / (value || 1)),
    );
  });
  return Math.max(...gaps);
}

/** The most memory, in MB, that a fresh process takes for one simulation. */
function megabytes(request) {
  const script = `require("./dist").simulate(JSON.parse(process.argv[1])); console.log(process.resourceUsage().maxRSS / 1024)`;
  return Number(execFileSync(process.execPath, ["-e", script, JSON.stringify(request)]));
}

module.exports = async ({ median }) => {
  const { lognormal, positionOf, PRESETS, simulate } = require("../../dist");
  const { seasonedPlan, yardstickPlan } = require("../support/projections");
  const request = (plan, trials) => ({
    ...plan,
    returns: { distribution: lognormal(0.07, 0.12, "arithmetic"), seed: 42, trials },
    thresholds: { fundedLevel: 1, rateCeiling: 0.5, sharpRise: 0.03 },
  });
  const time = (runs, job) => median(runs, () => simulate(job));
  const position = { ...positionOf(seasonedPlan(PRESETS[0], { groups: 1, layers: 20 })), srbrBenefits: 5e6 };
  const acera = { position, basis: { years: 30 } };
  const numpy = yardstick()?.ms;
  const [plain, full] = [await time(15, request(yardstickPlan(), 1e4)), await time(15, request(acera, 1e4))];
  return {
    projection_ms: plain,
    projection_full_ms: full,
    ...(numpy && {
      numpy_ms: numpy,
      projection_to_numpy: plain / numpy,
      projection_full_to_numpy: full / numpy,
      projection_gap: largestGap(yardstickPlan()),
    }),
    projection_100k_to_10k: (await time(3, request(acera, 1e5))) / full,
    projection_100k_mb: megabytes(request(acera, 1e5)),
  };
};
