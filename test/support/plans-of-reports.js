// Plans that are made from made-up reports.
import { draftOf, startFromReport } from "../../src/actions/report/start-from-report";
import { notesOf } from "../../src/actions/report/untied";
import { valuation } from "../../src/exhibits/plan";
import { readPages } from "../../src/inputs/reports/read-report";
import { layOut } from "../../src/layout/definition";
import { ties } from "../../src/layout/tie-outs";
import { XlsxWorkbook } from "../../src/workbook/xlsx/xlsx-workbook";
import { textOf } from "./pdf-pages";
import { acceptedAsRead } from "../../src/inputs/reports/accepted";
import { openSession } from "../../src/workbook/writer/session";

export const accepted = (pages) => acceptedAsRead("report.pdf", readPages("report.pdf", textOf(pages)));
export const withFigure = (report, key, change) => ({
  ...report,
  figures: { ...report.figures, [key]: change && { ...report.figures[key], ...change } },
});
export const paymentsOf = (bases) => bases.reduce((total, { payment }) => total + payment, 0);

/** `type` stands for the user, who fills in some entries. */
export function planned(report, start = {}, type = () => {}) {
  const draft = draftOf(report, start);
  const { entries } = draft;
  const notes = notesOf(draft, () => undefined);
  type(entries);
  const exhibit = layOut(valuation, entries, "sheet", true);
  return {
    entries,
    notes: notes.join("\n"),
    missing: exhibit.missing.map(({ argument }) => argument.replace(/@.*/, "")),
    failed: exhibit.tieOuts.filter((each) => !ties(each)).map(({ label }) => label),
    questions: exhibit.questions.map(({ key }) => key),
    headlines: Object.fromEntries(exhibit.headlines.map(({ label, value }) => [label, value])),
  };
}

export async function started(report) {
  const workbook = XlsxWorkbook.blank();
  await startFromReport(await openSession(workbook), report);
  return workbook;
}
