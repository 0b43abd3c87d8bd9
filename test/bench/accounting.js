// One year's shares for 1,000 employers that each have ten years of bases, and that against a tenth as many.
module.exports = async ({ median }) => {
  const { shareMeasurement } = require("../../src/core/accounting/employer-shares");
  const { accountingYears } = require("../support/accounting");
  const milliseconds = (count) => {
    const { plan, employers } = accountingYears(1, 11, count).at(-1);
    const given = employers.map((each) => each.given);
    return median(5, () => shareMeasurement(plan, given));
  };
  const large = await milliseconds(1000);
  return { accounting_ms: large, accounting_to_tenth: large / (await milliseconds(100)) };
};
