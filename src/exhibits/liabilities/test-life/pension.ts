import { InputError } from "../../../core/input-error";
import { LATE_SHARES, type PensionTiming } from "../../../core/liabilities/pension";
import { type PensionTrace, type PensionYear, tracePension } from "../../../core/liabilities/test-pension";
import { PENSION_TERMS, requireAges, TEST_PENSION_FIELDS } from "../../../inputs/liabilities/test-life";
import type { Inputs } from "../../../inputs/values/entries";
import type { Unit } from "../../../inputs/values/fields";
import { defineExhibit } from "../../../layout/definition";
import { callOn, fx, joined } from "../../../layout/formula";
import { inputTable } from "../../../layout/input-table";
import { type Line, line, lines } from "../../../layout/lines";
import type { Formula } from "../../../layout/model";
import { footnotes } from "../../../layout/prose";
import { onNewPage } from "../../../layout/section";
import { money, type TableColumn, totalOf, working } from "../../../layout/table";
import { tieOut, tieOuts } from "../../../layout/tie-outs";
import { COPIED, linesGiven, MEMBER_PAGE, valuedLines } from "./member-page";

type Pension = Inputs<typeof TEST_PENSION_FIELDS>;

/** The parts of a year's payments that are valued at its start and at its end, as fractions. */
function partsOf(timing: PensionTiming = "monthly in advance"): [Formula, Formula] {
  const fraction = (share: number): Formula =>
    share === 1 / 2 ? "1/2" : share % 1 ? fx`${Math.round(share * 24)}/24` : String(share);
  return [fraction(1 - LATE_SHARES[timing]), fraction(LATE_SHARES[timing])];
}

const given = (life: Pension, name: keyof Pension): Formula[] => (life[name] === undefined ? [] : [`[${name}]`]);
const isDelayed = ({ colaFirst, colaAge }: Pension): boolean => (colaFirst ?? colaAge) !== undefined;

/** The cell form of `nextIncrease`, and what the years certain need. */
function termLines(life: Pension, { increaseAge, certainAge, reaches }: PensionTrace): Line[] {
  const lessPaid = (years: Formula): Formula => joined("-", [years, ...given(life, "yearsPaid")]);
  const waits = [
    "1",
    ...given(life, "colaFirst").map(lessPaid),
    ...given(life, "colaAge").map((age) => fx`${age}-[startAge]`),
  ];
  const increases = fx`[startAge]+${callOn("MAX", waits)}`;
  const reached = "SUMIF([rates.age],[startAge],[rates.alive])";
  return [
    ...(isDelayed(life) ? [line("increaseAge", "Age at the next increase", "number", increases, increaseAge)] : []),
    ...given(life, "yearsCertain").flatMap((years) => [
      line("certainAge", "Age at which the years certain end", "number", lessPaid(fx`[startAge]+${years}`), certainAge),
      line("reaches", "Probability of living until the first payment", "factor", reached, reaches),
    ]),
  ];
}

/** The cell form of `addPensionPayments` and `deathRate`. */
function yearColumns(life: Pension): TableColumn<PensionYear>[] {
  const isSelect = life.rates.some(({ select }) => select !== undefined);
  const hasLumpSum = life.lumpSum !== undefined;
  const dies = isSelect ? "dies" : "death";
  const [early, late] = partsOf(life.pensionTiming);
  const step = (key: keyof PensionYear, heading: string, unit: Unit, formula: Formula, atFirst = formula) =>
    working<PensionYear>(
      key,
      heading,
      unit,
      (_, index) => (index ? formula : atFirst),
      (year) => year[key],
    );
  const summed = (key: keyof PensionYear, heading: string, formula: Formula) =>
    money<PensionYear>(key, heading, formula, (year) => year[key]);

  /** The probability that only the spouse is alive at the end of this row's year, or with "^" of the row before's. */
  const widowedAfter = (row: "" | "^"): Formula =>
    `([${row}widowed]+[${row}alive]*[${row}${dies}]*[${row}spouseAlive])*(1-[${row}spouseDeath])`;
  const whole = life.colaKind === "simple" ? (given(life, "original")[0] ?? "[benefit]") : "[^yearly]";
  const increase = fx`[cola]*${life.colaBase === undefined ? whole : `MIN([colaBase],${whole})`}`;
  const raised = fx`[^yearly]+${isDelayed(life) ? `IF([age]<[increaseAge],0,${increase})` : increase}`;
  const expected = (part: Formula, alive: Formula, widowed: Formula): Formula => {
    const living = fx`${alive}+[continuance]*${widowed}`;
    const inPay = life.yearsCertain === undefined ? living : `IF([age]<[certainAge],[reaches],${living})`;
    return joined("+", [fx`${part}*[yearly]*${inPay}`, ...(hasLumpSum ? ["[onDeath]/2"] : [])]);
  };
  return [
    ...(isSelect
      ? [step("dies", "Select rate", "factor", "IF(AND(ISNUMBER([select]),[death]<1),MIN(1,[death]*[select]),[death])")]
      : []),
    step("alive", "Member alive", "factor", `[^alive]*(1-[^${dies}])`, "1"),
    step("spouseAlive", "Spouse alive", "factor", "IF([age]>[startAge],[^spouseAlive]*(1-[^spouseDeath]),1)", "1"),
    step("widowed", "Only spouse alive", "factor", `IF([age]>[startAge],${widowedAfter("^")},0)`, "0"),
    step(
      "yearly",
      "Yearly pension",
      "dollars",
      `IF([age]<[startAge],0,IF([age]=[startAge],[benefit],${raised}))`,
      "IF([age]<[startAge],0,[benefit])",
    ),
    ...(hasLumpSum
      ? [summed("onDeath", "Expected lump sum", `IF([age]<[startAge],0,[lumpSum]*[alive]*[${dies}])`)]
      : []),
    summed("atStart", "Expected at the start", expected(early, "[alive]", "[widowed]")),
    summed("atEnd", "Expected at the end", expected(late, `[alive]*(1-[${dies}])`, widowedAfter(""))),
    summed(
      "value",
      "Present value",
      `([atStart]+[atEnd]/(1+[rate]))/(1+[rate])^([age]-[rates.age@${life.rates[0]!.key}])`,
    ),
  ];
}

function methodOf(life: Pension): string {
  const [early, late] = partsOf(life.pensionTiming);
  const parts = { "0": "all is valued at its end", "1": "all is valued at its start" }[early];
  return [
    `Of a year's payments, ${parts ?? `${early} is valued at its start and ${late} at its end`}, for those then alive.`,
    ...(life.yearsCertain === undefined ? [] : ["In the years certain, all who reached the first payment are paid."]),
    ...(life.lumpSum === undefined
      ? []
      : ["The lump sum is half at the start and half at the end of the year of death."]),
    "Ages are the member's. A spouse counts only once the pension has started.",
  ].join(" ");
}

/** The widths of the columns that only some members have are added to these. */
const WIDTHS = [6, 11, 11, 10, 10, 10, 12, 12, 12, 12];

/** The cell form of `tracePension` and `inactiveCosts`. */
export const testPension = defineExhibit({
  kind: "test-pension",
  name: "Test life, not in service",
  summary: "Trace one deferred or current pension, year by year.",
  fields: TEST_PENSION_FIELDS,
  examples: [],

  pages(life) {
    const first = life.rates[0]!;
    requireAges("rates", life.rates, first.age, first.age + life.rates.length - 1);
    if (life.startAge < first.age)
      throw new InputError("startAge", life.startAge, `Enter an age from ${first.age}, which is the member's today.`);
    const trace = tracePension(life);
    const { pension, value } = trace;
    const items = trace.years.map((year, index) => ({ ...year, key: life.rates[index]!.key }));
    const columns = yearColumns(life);
    const across = 3 + columns.length + +columns.some(({ key }) => key === "dies");
    const taken = life.refundInstead === undefined ? "[pension]" : "MAX([pension],[refundInstead])";
    const sections = [
      linesGiven(
        "data",
        "Member's data and assumptions",
        ["member", "description", "count", "date", ...Object.keys(PENSION_TERMS), "rate"],
        ["description"],
      ),
      lines("today", "At the valuation date", [
        ...termLines(life, trace),
        line("pension", "Present value of the pension", "dollars", totalOf("rates", "value"), pension),
        line("aal", "Present value of future benefits, which is the AAL", "dollars", fx`${taken}+[refund]`, value, {
          emphasis: "headline",
        }),
      ]),
      valuedLines(["valuedBenefits"]),
      tieOuts([
        tieOut(
          "benefits",
          "Present value of future benefits equals the valuation's",
          "[aal]-[valuedBenefits]",
          value - life.valuedBenefits,
        ),
      ]),
      footnotes({ method: methodOf(life), copied: COPIED }),
      onNewPage(inputTable<PensionYear & { key: string }>("rates", { items, columns, omit: ["select"] })),
    ];
    const widths = Array.from({ length: across }, (_, column) => WIDTHS[column] ?? 12);
    return [
      {
        ...MEMBER_PAGE,
        key: "main",
        sheetName: "Test pension",
        title: "Test life",
        widths: life.pensionTiming ? widths.map((width, column) => (column === 6 ? 17 : width)) : widths,
        landscape: across > WIDTHS.length,
        valueColumn: 6,
        sections,
      },
    ];
  },
});
