import type { CareerTrace, PayYear } from "../../../core/liabilities/test-life";
import { OWN_ANNUITIES, type OwnAnnuity } from "../../../core/liabilities/test-worth";
import { TEST_LIFE_FIELDS } from "../../../inputs/liabilities/test-life";
import type { PageSpec } from "../../../layout/definition";
import { fx } from "../../../layout/formula";
import { inputTable } from "../../../layout/input-table";
import { onNewPage } from "../../../layout/section";
import { working } from "../../../layout/table";
import { type Life, MEMBER_PAGE } from "./member-page";
import { lookedUp } from "./steps";

export function rateNotes({ factors, annuities }: Life): Record<string, string> {
  return {
    rates:
      "Rates are the tables' own, at the member's age and whole years of service, before eligibility. A blank is zero.",
    annuities:
      "An annuity is the value at that age of a pension of 1 a year, as it is paid, with its increases and any years certain and continuance. With a capped base for increases, it is for a pension of this member's size. The deferred one allows for interest and survival until it starts. They do not follow a change to the investment return assumption here.",
    ...(factors.length > 0 && {
      factors:
        "The other factors are for the member's service at that age, and do not follow a change to it here. An early retirement factor is 1 once the pension is unreduced.",
    }),
    ...(annuities.some((row) => Object.keys(OWN_ANNUITIES).some((name) => row[name as OwnAnnuity] !== undefined)) && {
      capped:
        "Increases are on a capped base, so an annuity depends on the size of the pension. One that is service-connected, or starts at the end of a year, has its own.",
    }),
    ...(annuities.some((row) => row.retiredLumpSum !== undefined) && {
      lumpSum: "The value of the lump sum on death in retirement is added to that of the member's pension.",
    }),
  };
}

export function ratesPage(life: Life, { pays }: CareerTrace): PageSpec {
  const items = pays.map((year, index) => ({ ...year, key: life.raises[index]!.key }));
  const sections = [
    inputTable("rates"),
    ...(["factors", "annuities"] as const)
      .filter((name) => life[name].length)
      .map((name) => onNewPage(inputTable(name, { omit: Object.keys(TEST_LIFE_FIELDS[name].columns) }))),
    onNewPage(
      inputTable<PayYear & { key: string }>("raises", {
        items,
        columns: [
          working(
            "scale",
            "Pay scale",
            "factor",
            (_, index) => (index ? "[^scale]*(1+[wageInflation]+[^merit])" : "1"),
            (year) => year.scale,
          ),
          working(
            "full",
            "Pay",
            "dollars",
            fx`[payNow]*[scale]/${lookedUp(life, "raises", "scale")(life.ageNow)}`,
            (year) => year.full,
          ),
          working(
            "pay",
            "Pay counted",
            "dollars",
            "IF(ISNUMBER([payLimit]),MIN([full],[payLimit]*(1+[payLimitGrowth])^([age]-[ageNow])),[full])",
            (year) => year.pay,
          ),
        ],
      }),
    ),
  ];
  return {
    ...MEMBER_PAGE,
    key: "tables",
    sheetName: "Test life rates",
    title: "Test life: rates and pay",
    widths:
      life.factors.length + life.annuities.length
        ? [5, 10, 11, 12, 12, 11, 11, 11, 10, 10, 10]
        : [5, 10, 10, 12, 12, 9, 9, 10, 10, 10, 10],
    valueColumn: 1,
    sections,
  };
}
