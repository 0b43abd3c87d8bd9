import { installmentSchedule, levelInstallment } from "../core/amortization/installment";
import { type ScheduleYear, totalOf } from "../core/amortization/schedule";
import { timingFactor } from "../core/amortization/timing";
import { CALENDAR_YEAR, COUNT, DELAY, MOST_YEARS } from "../core/bounds";
import * as field from "../inputs/fields";
import { OFFICE_OF_EDUCATION } from "./examples/acera";
import { geometricSumFormula } from "./factor-workings";
import { defineExhibit, TITLED, WORDING } from "./layout/definition";
import { inputTable } from "./layout/input-table";
import { line, lines } from "./layout/lines";
import { footnotes, ROUNDING_NOTE } from "./layout/prose";
import { refreshWhen, unprinted } from "./layout/section";
import { sentence } from "./layout/sentence";
import { column, table } from "./layout/table";
import { tieOuts } from "./layout/tie-outs";
import { spoken } from "./layout/units";
import { balanceChart, scheduleColumns, scheduleTieOuts } from "./schedule-table";

export const installments = defineExhibit({
  kind: "installments",
  name: "Schedule with a delay",
  summary: "Level installments that start later, after any agreed first payments.",
  fields: {
    balance: field.dollars("Balance to amortize"),
    rate: field.rate("Interest rate"),
    payments: field.number("Number of yearly payments", "number", COUNT, { hint: "Count the agreed payments too." }),
    firstAt: field.number("Years to the first payment", "number", DELAY, {
      hint: "From December 31 to April 1 of the year after next is 1.25.",
    }),
    firstYear: field.number("First year after the balance's date", "year", CALENDAR_YEAR),
    agreed: field.list("Agreed first payments", { amount: field.dollars("Amount") }, { most: MOST_YEARS - 1 }),
    ...WORDING,
  },
  examples: [OFFICE_OF_EDUCATION],

  pages({ balance, rate, payments, firstAt, firstYear, agreed }) {
    const terms = { rate, payments, firstAt, agreed: agreed.map((row) => row.amount) };
    const result = levelInstallment(balance, terms);
    const schedule = installmentSchedule(balance, terms);
    const discount = timingFactor(result.paidAt, rate);
    const payment =
      "IF(OR([year]<=[idle],[year]>[idle]+[payments]),0,IF([year]-[idle]<=[count],SUMIF([agreed.number],[year]-[idle],[agreed.amount]),[level]))";
    const earlyInterest = totalOf(schedule.slice(0, result.idleYears + 1), "interest");
    const sections = [
      lines("assumptions", "Assumptions", [
        ...["balance", "rate", "payments", "firstAt", "firstYear"],
        line("level", "Level yearly installment", "dollars", "([owed]-[agreedValue])/[factor]", result.amount, {
          emphasis: "headline",
        }),
      ]),
      inputTable("agreed", {
        items: agreed,
        spans: { amount: 3 },
        columns: [column("number", "Payment number", "year", undefined, (_, index) => index + 1)],
      }),
      table<ScheduleYear>("schedule", {
        items: schedule,
        columns: [
          column("year", "Year", "year", undefined, (row) => row.year),
          column("calendar", "Calendar year", "year", "[firstYear]+[year]-1", (row) => firstYear + row.year - 1),
          ...scheduleColumns(payment),
        ],
      }),
      balanceChart("calendar"),
      footnotes({
        delay: sentence`Interest is added to the balance until payments start. Through the year of the first payment it comes to ${spoken('SUMIF([schedule.year],"<="&([idle]+1),[schedule.interest])', earlyInterest, "dollars")}.`,
        rounding: ROUNDING_NOTE,
        source: { input: "source" },
      }),
      tieOuts(scheduleTieOuts(balance, rate, discount, schedule)),
      unprinted(
        lines("workings", "Workings (not printed)", [
          line(
            "owed",
            "Balance with interest to the first payment",
            "dollars",
            "[balance]*(1+[rate])^[firstAt]",
            result.atFirstPayment,
          ),
          line("count", "Number of agreed payments", "number", "COUNT([agreed.amount])", agreed.length),
          line(
            "agreedValue",
            "Their value at the first payment",
            "dollars",
            "IF([count]=0,0,NPV([rate],[agreed.amount])*(1+[rate]))",
            result.agreedValue,
          ),
          line("yearLog", "Half log of a year's discount", "factor", "-LN(1+[rate])/2", -Math.log1p(rate) / 2),
          line(
            "factor",
            "Value then of the installments, each of 1",
            "factor",
            `${geometricSumFormula("[yearLog]", "([payments]-[count])")}/(1+[rate])^[count]`,
            result.factor,
          ),
          line(
            "idle",
            "Whole years before the first payment's year",
            "number",
            "MAX(0,ROUNDUP([firstAt],0)-1)",
            result.idleYears,
          ),
          line(
            "discount",
            "Timing factor: value of 1 paid in the year",
            "factor",
            "(1+[rate])^([idle]-[firstAt])",
            discount,
          ),
        ]),
      ),
    ];
    sections.push(
      refreshWhen("rows", "[idle]+[payments]>MAX([schedule.year])", "the schedule has too few rows for the payments."),
      refreshWhen(
        "level",
        "OR([payments]<=[count],[level]*[balance]<0)",
        "the agreed payments leave no installment to solve for.",
      ),
    );
    return [
      {
        ...TITLED,
        sheetName: "Installments",
        widths: [7, 14, 16, 16, 14, 14, 16],
        valueColumn: 3,
        sections,
      },
    ];
  },
});
