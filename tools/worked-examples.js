// How each published worked example is calculated. Each gives our figures, then the published ones in the same order.
const { FUNCTIONS } = require("../functions/registry");

const call = (name, ...args) => FUNCTIONS.get(name)(...args);
const column = ([headings, ...rows], heading) => rows.map((row) => row[headings.indexOf(heading)]);
const total = (amounts) => amounts.reduce((sum, each) => sum + each, 0);

const interest = (basis) => (inputs, published) => [
  [inputs]
    .flat()
    .map(({ i, tpl, service_cost, benefits, experience = 0, assumptions = 0 }) =>
      call("GASB.INTEREST", tpl, service_cost, benefits, i, basis, experience + assumptions),
    ),
  published,
];

const WORKED_EXAMPLES = {
  "calpers-bart-misc-2020-runoff": ({ i, balances, payments }, published) => [
    balances.map((balance, year) => call("UAAL.ROLL", balance, i, payments[year], "mid")),
    published,
  ],
  "calpers-fresh-start-misc-2020-10": ({ i, balance, n }, published) => {
    const schedule = call("UAAL.BOOKED", balance, i, n, 0, "mid");
    const [payments, balances] = [column(schedule, "Payment"), column(schedule, "Opening balance")];
    return [[payments[0], balances[1], balances.at(-1), total(payments)], Object.values(published)];
  },
  "segal-lacers-2016-timing": ({ i, boy }, published) => [
    boy.map((amount) => [15 / 365, "mid"].map((to) => call("ADC.RETIME", amount, i, "start", to))),
    published,
  ],
  "segal-lacers-2016-uaal-roll": ({ i, uaal, normal_cost, boy_contributions }, published) => [
    call("UAAL.EXPECTED", uaal, i, normal_cost, boy_contributions, "start"),
    published,
  ],
  "milliman-frs-2022-bases": ({ i, i_prior, g, bases }, published) => [
    bases.map(({ n, balance }) => {
      const billed = call("UAAL.AMORTIZE", balance, i_prior, n, g, "mid");
      return [billed, ...column(call("UAAL.LAGGED", balance, [[billed]], i, n - 1, g, "mid"), "Value")];
    }),
    published,
  ],
  "milliman-frs-2022-ava": ({ i, prior_ava, net_cash_flow, mva, corridor }, published) => {
    const expected = prior_ava + net_cash_flow + call("VVA.EXPECTED", prior_ava, net_cash_flow, i);
    return [[expected, call("VVA.GAP", mva, expected, 0.2, [[corridor]])], published];
  },
  "grs-txtrs-2024-ava": ({ i, prior_ava, net_cash_flow, mva, prior_deferrals: bases }, published) => {
    const expected = prior_ava + net_cash_flow + call("VVA.EXPECTED", prior_ava, net_cash_flow, i);
    const [amounts, years] = ["amount", "years_left"].map((key) => [bases.map((base) => base[key])]);
    return [
      [expected, call("VVA.OFFSET", mva, expected, 5, amounts, years)],
      [published.expected, published.ava],
    ];
  },
  "nyc-trs-2016-ava": ({ i, prior_ava, net_cash_flow, net_income, mva, schedule, ...inputs }, published) => {
    const expected = call("VVA.EXPECTED", prior_ava, net_cash_flow, i);
    // The report gives what each earlier year adds in this one, newest first, from which its gain follows.
    const earlier = inputs.prior_layers_recognized.map((amount, index) => amount / schedule[index + 1]);
    const gains = [net_income - expected, ...earlier];
    return [[expected, gains[0], call("VVA.SMOOTH", mva, [gains.toReversed()], [schedule])], published];
  },
  "segal-lacers-2014-expense": (given, published) => {
    const changes = given.service_cost + published.interest + given.experience + given.assumptions - given.benefits;
    const figures = Object.entries({
      Year: 2014,
      "Interest basis": "service cost at the start",
      "Discount rate": given.i,
      "Expected return": given.i,
      "Service life": given.service_life,
      "Opening liability": given.tpl_boy,
      "Closing liability": given.tpl_boy + changes,
      "Service cost": given.service_cost,
      "Changes of assumptions": given.assumptions,
      "Opening position": given.fnp_boy,
      "Employer contributions": given.employer,
      "Member contributions": given.member,
      "Net investment income": given.net_investment_income,
      "Benefit payments": given.benefits,
      "Administrative expenses": given.admin,
      "Employer invested": 23 / 24,
    });
    const result = Object.fromEntries(call("GASB.EXPENSE", figures));
    return [[result.Interest, -result["Projected earnings"], result.Expense], Object.values(published)];
  },
  "segal-lacers-2014-proportion": ({ contributions: now, contributions_prior: before, ...given }, published) => {
    const rows = now.map((paid, at) => [`Employer ${at + 1}`, paid / total(now), before[at] / total(before)]);
    const employers = [["Employer", "Proportion", "Prior proportion"], ...rows];
    const result = call("GASB.SHARES", employers, given.npl, given.npl_prior, given.service_life);
    return [
      [column(result, "Net liability"), column(result, "Recognized"), column(result, "Deferred").slice(0, 2)],
      Object.values(published),
    ];
  },
  "segal-lacers-2016-tpl": interest("service cost at the start"),
  "calpers-redwood-tpl-interest": interest("changes at the start"),
  "grs-txtrs-tpl-interest": interest("service cost mid-year"),
  "grs-txtrs-2024-crossover-projection": ({ i, rows }, published) => {
    const headings = ["Year", "Contributions", "Benefit payments", "Administrative expenses"];
    return [
      rows.map(([opening, ...paid]) => column(call("GASB.PROJECT", opening, [headings, [1, ...paid]], i), "Earnings")),
      published,
    ];
  },
  "soa-PubG-2010-mp2017": ({ ages, year, i_pre, i_post, deferred_to }, { F, M }, tables) => {
    const values = (employee, retiree, scale) => {
      const joined = call("LIFE.JOIN", tables[employee], tables[retiree], deferred_to);
      const cohort = (age) => call("LIFE.GENERATIONAL", joined, tables[scale], 2010, year - age);
      return ages.map((age) => call("LIFE.PENSION", cohort(age), age, i_post, 12, deferred_to, 0, 0, i_pre));
    };
    return [
      [values(3397, 3399, 3481), values(3398, 3400, 3482)],
      [F, M],
    ];
  },
  "soa-PubT-joint100-mp2017": ({ ages, year, i }, { F, M }, tables) => {
    const cohort = (table, scale, age) => call("LIFE.GENERATIONAL", table, tables[scale], 2010, year - age);
    const values = (older, member, scale, employee, retiree, survivor, spouseScale) =>
      ages.map((age) => {
        const joined = call("LIFE.JOIN", tables[employee], tables[retiree]);
        const [spouse, widowed] = [joined, tables[survivor]].map((each) => cohort(each, spouseScale, age + older));
        return call("LIFE.JOINT", cohort(tables[member], scale, age), age, spouse, age + older, i, 1, 12, 0, widowed);
      });
    return [
      [values(3, 3389, 3481, 3388, 3390, 3404, 3482), values(-3, 3390, 3482, 3387, 3389, 3403, 3481)],
      [F, M],
    ];
  },
  "txprb-ean-example": ({ value_at_65, entry_age, retirement_age, i, salary_growth, ages }, published) => {
    const [, ...rows] = call("EAN.COSTS", value_at_65, entry_age, retirement_age, i, salary_growth);
    const columns = Object.values(published);
    return [columns.map((_, index) => ages.map((age) => rows[age - entry_age][index + 1])), columns];
  },
  "grs-txtrs-credibility": ({ r: margins }, published) => [
    [0.5, 0.8, 0.9, 0.95, 0.99].map((level) => margins.map((margin) => call("STUDY.STANDARD", level, margin))),
    published,
  ],
  "segal-lacers-2016-volatility": ({ mva, aal, payroll }, { avr, lvr }) => [
    column(call("RISK.MATURITY", mva, aal, payroll), "Value"),
    [avr, lvr],
  ],
};

module.exports = { WORKED_EXAMPLES, call, column };
