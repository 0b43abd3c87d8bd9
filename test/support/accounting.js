// Made-up years of a plan's accounts, and of its employers'.
import { shareMeasurement } from "../../src/core/accounting/employer-shares";
import { measure } from "../../src/core/accounting/measurement";
import { seeded } from "./pools";

/** Each year opens as the one before it closed. An employer joins in the third year, and one leaves in the fifth. */
export function accountingYears(seed, years, count, interestBasis = "service cost at the start") {
  const draw = seeded(seed);
  const between = (least, most) => Math.round(least + (most - least) * (draw(0, 999_983) / 999_983));
  let last = { liability: 9e9, position: 7e9, rate: 0.07, bases: [], employers: [] };
  return Array.from({ length: years }, (_, index) => {
    const paid = Array.from({ length: count }, (_, place) =>
      (place === 1 && index < 2) || (place === 2 && index > 3) ? 0 : between(2e8 / count, 6e8 / count),
    );
    const weights = paid.map((each) => each * between(90, 110));
    const whole = weights.reduce((sum, each) => sum + each);
    const fund = {
      ...{
        opening: last.position,
        employer: paid.reduce((sum, each) => sum + each),
        members: between(1e8, 2e8),
        benefits: between(5e8, 7e8),
      },
      ...{ expenses: between(1e7, 2e7), income: between(-6e8, 16e8), other: between(-1e7, 1e7), employerInvested: 0.5 },
    };
    const rate = last.rate - between(0, 1) / 400;
    const plan = measure({
      ...{
        year: 2020 + index,
        interestBasis,
        priorRate: last.rate,
        rate,
        expectedReturn: last.rate,
        fund,
        bases: last.bases,
      },
      ...{
        openingLiability: last.liability,
        closingLiability: between(last.liability, last.liability * 1.08),
        serviceCost: between(2e8, 3e8),
      },
      ...{
        amendments: between(0, 1e7),
        assumptions: between(-1e8, 3e8),
        serviceLife: index === 6 ? 0.8 : between(300, 900) / 100,
      },
    });
    const given = paid.map((contributions, place) => {
      const [before, share] = [last.employers[place], weights[place] / whole];
      return {
        ...{
          key: `${place}`,
          employer: `Employer ${place}`,
          share,
          contributions,
          laterContributions: between(0, contributions),
        },
        ...{ priorShare: before?.given.share ?? share, priorLaterContributions: before?.given.laterContributions ?? 0 },
        bases: (before?.bases ?? []).map((base) => ({ ...base, yearly: undefined })),
      };
    });
    const employers = shareMeasurement(plan, given);
    last = {
      liability: plan.given.closingLiability,
      position: plan.closingPosition,
      rate,
      bases: plan.bases,
      employers,
    };
    return { plan, employers };
  });
}
