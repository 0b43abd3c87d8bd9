import { amortizationFactor, firstPayment } from "../core/amortization/payment";
import { amortizationSchedule, HALF_CENT, negativeAmortizationYears, totalOf } from "../core/amortization/schedule";
import { POSITIVE_AMOUNT, YEARS } from "../core/bounds";
import { sumOf } from "../core/money";
import * as field from "../inputs/fields";
import { PERIODS_2013 } from "./examples/cccera";
import { factorColumns, paymentFormula, timingLines, timingNote } from "./factor-workings";
import { chart } from "./layout/chart";
import { defineExhibit, TITLED, WORDING } from "./layout/definition";
import { withoutNoise } from "./layout/formula";
import { inputTable } from "./layout/input-table";
import { lines } from "./layout/lines";
import { footnotes, ROUNDING_NOTE } from "./layout/prose";
import { refreshWhen, unprinted } from "./layout/section";
import { column, table } from "./layout/table";
import { tieOut, tieOuts } from "./layout/tie-outs";
import { spoken } from "./layout/units";

export const periodsCompared = defineExhibit({
  kind: "periods-compared",
  name: "Periods compared",
  summary: "Up to six periods side by side, with negative amortization marked.",
  fields: {
    balance: field.dollars("Balance to amortize", POSITIVE_AMOUNT),
    rate: field.rate("Interest rate"),
    timing: field.timing("Payment timing"),
    options: field.list(
      "Periods",
      { years: field.number("Years", "number", YEARS), growth: field.rate("Payment growth") },
      { least: 1, most: 6 },
    ),
    ...WORDING,
  },
  examples: [PERIODS_2013],

  pages({ balance, rate, timing, options }) {
    const items = options.map((option, index) => {
      const terms = { ...option, rate, timing };
      const of = (table: string, name: string): string => `[${table}.${name}@${option.key}]`;
      const growth = spoken(of("options", "growth"), option.growth, "percent");
      const heading = {
        formula: `${of("options", "years")}&" years, "&IF(${of("options", "growth")}=0,"level dollar","growing "&${growth.formula})`,
        value: `${option.years} years, ${option.growth ? `growing ${growth.value}` : "level dollar"}`,
      };
      return {
        key: option.key,
        id: `option${index + 1}`,
        of,
        heading,
        terms,
        schedule: amortizationSchedule(balance, terms),
      };
    });
    type Item = (typeof items)[number];
    const years = Array.from({ length: Math.max(...items.map((item) => item.schedule.length)) + 1 }, (_, year) => year);
    const yearColumn = column<number>("year", "Year", "year", undefined, (year) => year);
    const payment = ({ of, id }: Item, year: number): string =>
      paymentFormula({
        first: of("options", "first"),
        growth: of("options", "growth"),
        years: of("options", "years"),
        opening: `[balances.${id}@${year - 1}]`,
        discount: of("factors", "discount"),
      });
    const closing = ({ of, id }: Item, year: number): string =>
      year ? withoutNoise(`([^${id}]-[payments.${id}@${year}]*${of("factors", "discount")})*(1+[rate])`) : "[balance]";
    // A balance that grows does so from the start, so the year of its peak is the count.
    const rises = ({ id }: Item): string => `INDEX([balances.year],MATCH(MAX([balances.${id}]),[balances.${id}],0))`;
    const plot = (table: string, title: string) =>
      chart(
        `${table}Chart`,
        {
          type: "line",
          title,
          description: `${title}, with a line for each period.`,
          table,
          categories: "year",
          series: items.map((item) => item.id),
          categoryTitle: "Year",
          valueTitle: "Dollars",
          unit: "dollars",
        },
        212,
      );

    const sections = [
      lines("assumptions", "Assumptions", ["balance", "rate", "timing"]),
      inputTable<Item>("options", {
        items,
        columns: [
          column(
            "factor",
            "Factor",
            "factor",
            ({ of }) => `${of("factors", "annuity")}*${of("factors", "discount")}`,
            (item) => amortizationFactor(item.terms),
          ),
          column("first", "First payment", "dollars", "[balance]/[factor]", (item) =>
            firstPayment(balance, item.terms),
          ),
          column(
            "paid",
            "Total paid",
            "dollars",
            ({ id }) => `SUM([payments.${id}])`,
            (item) => totalOf(item.schedule, "payment"),
          ),
          column("interest", "Of which interest", "dollars", "[paid]-[balance]", (item) =>
            totalOf(item.schedule, "interest"),
          ),
          column("negative", "Years of negative amortization", "amount", rises, (item) =>
            negativeAmortizationYears(item.schedule),
          ),
        ],
      }),
      plot("payments", "Yearly payment"),
      plot("balances", "Balance at the end of each year"),
      table<number>("payments", {
        caption: "Yearly payment",
        items: years.slice(1),
        columns: [
          yearColumn,
          ...items.map((item) =>
            column<number>(
              item.id,
              item.heading,
              "dollars",
              (year) => payment(item, year),
              (year) => item.schedule[year - 1]?.payment ?? 0,
              { total: "sum" },
            ),
          ),
        ],
      }),
      table<number>("balances", {
        caption: "Balance at the end of each year (shaded where it grows)",
        items: years,
        keyOf: String,
        columns: [
          yearColumn,
          ...items.map((item) =>
            column<number>(
              item.id,
              item.heading,
              "dollars",
              (year) => closing(item, year),
              (year) => (year ? (item.schedule[year - 1]?.closing ?? 0) : balance),
            ),
          ),
        ],
        shade: { from: "option1", when: `[option1]>[^option1]+${HALF_CENT}` },
      }),
      footnotes({
        timing: timingNote(timing),
        negative:
          "In a year of negative amortization the payment does not cover the interest, so the balance grows. Those years are shaded in the table of balances.",
        rounding: ROUNDING_NOTE,
        source: { input: "source" },
      }),
      tieOuts([
        tieOut(
          "paidOff",
          "Every period pays off the balance",
          items.map(({ id }) => `ABS([balances.${id}@${years.at(-1)}])`).join("+"),
          sumOf(items, (item) => item.schedule.at(-1)!.closing),
        ),
      ]),
      unprinted(lines("workings", "Workings (not printed)", timingLines(timing))),
      unprinted(
        table<Item>("factors", {
          items,
          keyOf: (item) => item.key,
          columns: [
            column(
              "years",
              "Years",
              "number",
              ({ of }) => of("options", "years"),
              (item) => item.terms.years,
            ),
            column(
              "growth",
              "Payment growth",
              "percent",
              ({ of }) => of("options", "growth"),
              (item) => item.terms.growth,
            ),
            ...factorColumns<Item>((item) => item.terms),
          ],
        }),
      ),
    ];
    sections.push(
      refreshWhen("rows", "MAX([options.years])>MAX([payments.year])", "the tables have fewer rows than years."),
    );
    const headlines = items.map(({ heading, terms }) => ({
      label: heading.value,
      value: firstPayment(balance, terms),
      unit: "dollars" as const,
    }));
    return [
      {
        ...TITLED,
        sheetName: "Periods compared",
        widths: [8, 15, 15, 15, 15, 15, 17],
        valueColumn: 3,
        sections,
        headlines,
      },
    ];
  },
});
