import { Button, Text } from "@fluentui/react-components";
import { type ReactElement, useState } from "react";
import { setUpLiabilities } from "../../src/actions/add";
import { type ChangeWords, feedPlan } from "../../src/actions/feed-plan";
import type { CensusSource } from "../../src/actions/read-census";
import { censusSheetIn, findLiabilities } from "../../src/actions/valuation-basis";
import { dropBase, keepBase, valueCensusIn } from "../../src/actions/value-census";
import { liabilities, STALE } from "../../src/exhibits/liabilities";
import { OTHER_CENSUS } from "../../src/exhibits/liabilities/price-page";
import { valuation } from "../../src/exhibits/valuation";
import { type Entries, readEntries } from "../../src/inputs/entries";
import { CENSUS_VALUATION_FIELDS, type LiabilityInputs } from "../../src/inputs/liabilities/fields";
import { againstBase, groupsOf, isStale } from "../../src/inputs/liabilities/results";
import { WorkbookError } from "../../src/workbook/port";
import type { Session } from "../../src/workbook/writer/session";
import { bytesOf } from "../hosts/chosen-file";
import { FieldInputs } from "../form/field-inputs";
import { FormFrame } from "../form/form-frame";
import { useAfresh, usePane, useSession } from "../pane-context";
import { Chooser } from "../plan/chooser";
import { useLayout } from "../theme";
import { announce } from "../views/built-notice";
import { Figures } from "../views/figures";
import { FileButton } from "../views/file-button";

const { changeLabel, changeSource } = CENSUS_VALUATION_FIELDS;
const CHANGE_FIELDS = { changeLabel, changeSource };

const Heading = ({ children }: { children: string }): ReactElement => (
  <Text as="h3" weight="semibold" size={400}>
    {children}
  </Text>
);

/** The inputs that can be read, if the workbook has any. The actions report those that cannot. */
function inputsIn(session: Session): LiabilityInputs | undefined {
  const found = findLiabilities(session);
  try {
    return found && readEntries(CENSUS_VALUATION_FIELDS, found.inputs.entries(), "sheet").inputs;
  } catch (error) {
    if (!(error instanceof WorkbookError)) throw error;
    return readEntries(CENSUS_VALUATION_FIELDS, {}, "sheet").inputs;
  }
}

function Results({ inputs, hasPlan }: { inputs: LiabilityInputs; hasPlan: boolean }): ReactElement {
  const [layout, afresh, { host }] = [useLayout(), useAfresh(), usePane()];
  const [typed, setTyped] = useState<Entries>({});
  const hasBase = inputs.base.length > 0;
  const priced = hasBase ? againstBase(inputs) : undefined;

  const feed = afresh(async (fresh) => {
    const read = Object.entries(readEntries(CHANGE_FIELDS, typed, "form").inputs);
    const words: ChangeWords = Object.fromEntries(read.filter(([name]) => name in typed));
    const { built, notes } = await feedPlan(fresh, words);
    const notice = await announce(host, built, "The plan has the results.");
    return { ...notice, details: [...notes, ...(notice.details ?? [])] };
  });
  const setBase = (action: typeof keepBase, done: string): (() => void) =>
    afresh(async (fresh) => {
      const built = await action(fresh);
      setTyped({});
      return announce(host, built, done);
    });
  return (
    <>
      <Heading>Results</Heading>
      {isStale(inputs) && <p role="alert">{STALE}</p>}
      <Figures
        figures={groupsOf(inputs).flatMap(({ group, aal, normalCost, payroll }) => [
          { label: `${group}: accrued liability`, value: aal, unit: "dollars" },
          { label: `${group}: normal cost rate`, value: payroll && normalCost / payroll, unit: "rate" },
        ])}
      />
      <Heading>Price a change</Heading>
      <p className={layout.quiet}>Keep these results as the base, change an assumption or a tier, and value again.</p>
      {hasBase && !priced && <p role="alert">{OTHER_CENSUS}</p>}
      {priced && (
        <>
          <Figures
            figures={priced.map(({ group, aal, base }) => ({
              label: `${group}: change in liability`,
              value: Math.round(aal - base.aal),
              unit: "dollars",
            }))}
          />
          <FieldInputs
            fields={CHANGE_FIELDS}
            entries={{ changeLabel: inputs.changeLabel, changeSource: inputs.changeSource, ...typed }}
            faults={[]}
            onChange={(changed) => setTyped((all) => ({ ...all, ...changed }))}
          />
        </>
      )}
      <div className={layout.row}>
        <Button size="small" onClick={setBase(keepBase, "These results are the base.")}>
          Keep as the base
        </Button>
        {hasBase && (
          <Button size="small" onClick={setBase(dropBase, "The base is dropped.")}>
            Drop the base
          </Button>
        )}
      </div>
      <Heading>The plan</Heading>
      <p className={layout.quiet}>
        {hasPlan
          ? "Each group's liability, normal cost and payroll replace the plan's, and a priced change becomes a layer. Undo takes it back."
          : "Set up a plan in this workbook to feed it these results."}
      </p>
      {hasPlan && (
        <div className={layout.row}>
          <Button onClick={feed}>Feed the plan</Button>
        </div>
      )}
    </>
  );
}

export function ValueCensus(): ReactElement {
  const [layout, session, afresh] = [useLayout(), useSession(), useAfresh()];
  const { host, runInWorker } = usePane();
  const [chosen, setChosen] = useState<string>();
  const inputs = session && inputsIn(session);

  if (!session || !inputs)
    return (
      <FormFrame
        title={liabilities.name}
        submitLabel="Set up the sheets"
        canSubmit
        onSubmit={afresh(async (fresh) => announce(host, await setUpLiabilities(fresh)))}
      >
        <p>{liabilities.summary}</p>
        <p className={layout.quiet}>
          Tiers and assumptions are entered on sheets. The sample workbook has a made-up set to follow.
        </p>
      </FormFrame>
    );

  const ours = new Set(session.records.flatMap(({ blocks }) => blocks.map((block) => block.sheet)));
  const sheets = session.snapshot.sheets
    .map(({ name }) => name)
    .filter((name) => !ours.has(name) && !name.startsWith("_"));
  const sheet = sheets.find((name) => name.toLowerCase() === (chosen ?? censusSheetIn(session))?.toLowerCase()) ?? "";
  const value = (sourceOf: () => Promise<CensusSource>): void =>
    afresh(async (fresh) => {
      const built = await valueCensusIn(fresh, { source: await sourceOf(), run: runInWorker });
      return announce(host, built, `The census is valued, on “${built.sheet}”.`);
    })();
  return (
    <FormFrame
      title={liabilities.name}
      submitLabel="Value"
      canSubmit={sheet !== ""}
      onSubmit={() => value(async () => ({ sheet }))}
    >
      <Chooser
        label="Census sheet"
        hint="Only totals are written. Member data stays on this computer."
        choices={{ "": "Choose a sheet", ...Object.fromEntries(sheets.map((name) => [name, name])) }}
        value={sheet}
        onChange={setChosen}
      />
      <div className={layout.row}>
        <FileButton
          label="Value a file instead"
          accept=".csv,.tsv,.txt,.xlsx"
          onFile={(file) => value(async () => ({ name: file.name, bytes: await bytesOf(file) }))}
        />
      </div>
      {inputs.results.length > 0 && (
        <Results inputs={inputs} hasPlan={session.records.some(({ kind }) => kind === valuation.kind)} />
      )}
    </FormFrame>
  );
}
