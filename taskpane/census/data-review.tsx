import { Button, Field, Input } from "@fluentui/react-components";
import { type ReactElement, useState } from "react";
import type { CensusSource } from "../../src/actions/census/read-census";
import type { Findings } from "../../src/exhibits/census/findings";
import { paced } from "../../src/workbook/pacer";
import { FormFrame } from "../form/form-frame";
import { download } from "../hosts/download";
import { type Notice, useAfresh, usePane } from "../pane-context";
import { announce } from "../views/built-notice";
import { CensusPicker } from "./census-picker";

const LIST_NAME = "Census findings.csv";
const PRIVATE = "It holds members' data.";

const copy = (csv: string): Promise<Notice> =>
  navigator.clipboard.writeText(csv).then(
    () => ({
      intent: "success",
      title: `The list is copied. Paste it into a text file named ${LIST_NAME}. ${PRIVATE}`,
    }),
    () => ({ intent: "warning", title: "Excel did not allow the copy. Run the review on this workbook in a browser." }),
  );

export function DataReview(): ReactElement {
  const { host, run } = usePane();
  const afresh = useAfresh();
  const [census, setCensus] = useState<CensusSource>();
  const [raw, setRaw] = useState<CensusSource>();
  const [lastYear, setLastYear] = useState<CensusSource>();
  const [date, setDate] = useState("");
  const [findings, setFindings] = useState<Findings>();
  const review = afresh(async (session) => {
    setFindings(undefined);
    const { reviewCensus } = await import(/* webpackChunkName: "xlsx" */ "../../src/actions/census/review-census");
    const reviewed = await reviewCensus(session, { census: census!, raw, lastYear, date });
    if (reviewed.findings.count) setFindings(reviewed.findings);
    const rest = reviewed.entries.unlisted ? ["Choose Export findings for all of them."] : [];
    return announce(host, reviewed, { notes: [...reviewed.summary, ...rest], warns: !reviewed.isClean });
  });
  const save = async (all: Findings): Promise<Notice> => {
    const { findingsCsv } = await import(/* webpackChunkName: "xlsx" */ "../../src/actions/census/findings-list");
    const csv = await paced(host, findingsCsv(all));
    download(LIST_NAME, csv, "text/csv");
    return {
      intent: "success",
      title: `Look for ${LIST_NAME} in your downloads. ${PRIVATE}`,
      ...(host.live && {
        details: ["If Excel did not save it, copy the list."],
        choices: [{ label: "Copy the list", choose: () => copy(csv) }],
      }),
    };
  };
  return (
    <FormFrame
      title="Data review"
      submitLabel="Review"
      canSubmit={!!census}
      otherActions={findings && <Button onClick={() => run(() => save(findings))}>Export findings</Button>}
      onSubmit={review}
    >
      <p>
        Checks each row of a census, and counts its members by status, age and service. No file leaves this computer.
      </p>
      <CensusPicker label="Census" value={census} onChange={setCensus} />
      <CensusPicker label="Raw data (optional)" hint="Compared record by record." value={raw} onChange={setRaw} />
      <CensusPicker label="Last year's census (optional)" value={lastYear} onChange={setLastYear} />
      <Field label="Valuation date" hint="Leave it blank to use the workbook's.">
        <Input value={date} onChange={(_, { value }) => setDate(value)} />
      </Field>
    </FormFrame>
  );
}
