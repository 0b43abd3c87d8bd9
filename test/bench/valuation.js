// A made-up census of 25,000 members, 11,000 of them active, on generational mortality; and ten times as many.
const { execFileSync } = require("node:child_process");
const path = require("node:path");

/** Run alone, so that the memory is the valuation's own. The census arrives as JSON. */
function peakMegabytes() {
  const { members, basis } = JSON.parse(require("node:fs").readFileSync(0, "utf8"));
  require("../../dist/index.js").valueCensus({ members, basis });
  console.log(process.resourceUsage().maxRSS / 1024);
}
if (require.main === module) peakMegabytes();

module.exports = async ({ median }) => {
  const { valueCensus } = require("../../dist/index.js");
  const { BASIS: basis, randomMembers } = require("../support/liabilities");
  const many = randomMembers(250_000);
  const members = many.slice(0, 25_000);
  const usual = await median(5, () => valueCensus({ members, basis }));
  const released = process.env.RELEASE && require(path.resolve(process.env.RELEASE, "index.js"));
  return {
    valuation_ms: usual,
    ...(released && {
      valuation_to_release: usual / (await median(5, () => released.valueCensus({ members, basis }))),
    }),
    tenfold_to_valuation: (await median(1, () => valueCensus({ members: many, basis }))) / usual,
    tenfold_mb: Number(
      execFileSync(process.execPath, [__filename], { input: JSON.stringify({ members: many, basis }) }),
    ),
  };
};
