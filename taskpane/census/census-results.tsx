import { Button, Subtitle2 } from "@fluentui/react-components";
import { type ReactElement, useEffect, useState } from "react";
import { UNCORRECTED } from "../../src/actions/census/feed-entries";
import { changesFed, type ChangeWords, feedPlan, withdrawChange } from "../../src/actions/census/feed-plan";
import { staleSources } from "../../src/actions/census/stale-sources";
import { dropBase, keepBase } from "../../src/actions/census/value-census";
import { planRecordIn } from "../../src/actions/workbook/workbook-exhibits";
import { notInPlan } from "../../src/exhibits/liabilities/against-plan";
import { hasUncorrectedBase, OTHER_CENSUS, UNCORRECTED_BASE } from "../../src/exhibits/liabilities/price-page";
import { STALE } from "../../src/exhibits/liabilities/watches";
import { type Entries, readEntries } from "../../src/inputs/values/entries";
import { CENSUS_VALUATION_FIELDS, type LiabilityInputs } from "../../src/inputs/liabilities/fields";
import { againstBase, censusValued, groupsOf, isStale, isUncorrected } from "../../src/inputs/liabilities/results";
import type { Session } from "../../src/workbook/writer/session";
import { FieldInputs } from "../form/field-inputs";
import { useAfresh, usePane } from "../pane-context";
import { useLayout } from "../theme";
import { announce } from "../views/built-notice";
import { Figures } from "../views/figures";
import { ListedRow } from "../views/listed-row";

const { changeLabel, changeSource } = CENSUS_VALUATION_FIELDS;
const CHANGE_FIELDS = { changeLabel, changeSource };

/** The sheets are read apart from the drawing, since a census may be long. */
function useChangedSheets(session: Session): readonly string[] {
  const [changed, setChanged] = useState<readonly string[]>([]);
  useEffect(() => {
    let wanted = true;
    // Every action reads them again, and reports what cannot be read.
    staleSources(session).then(
      (found) => wanted && setChanged(found),
      () => wanted && setChanged([]),
    );
    return () => void (wanted = false);
  }, [session]);
  return changed;
}

/** The last valuation of the census, and what can be done with it. */
export function CensusResults({ inputs, session }: { inputs: LiabilityInputs; session: Session }): ReactElement {
  const layout = useLayout();
  const afresh = useAfresh();
  const { host } = usePane();
  const [typed, setTyped] = useState<Entries>({});
  const changedSheets = useChangedSheets(session);
  const warnings = [
    ...(isStale(inputs) ? [STALE] : []),
    ...changedSheets,
    ...(isUncorrected(inputs) ? [UNCORRECTED] : []),
  ];
  const census = censusValued(inputs);
  const lagging = notInPlan(inputs);
  const hasPlan = !!planRecordIn(session);
  const hasBase = inputs.base.length > 0;
  const priced = hasBase ? againstBase(inputs) : undefined;

  const feed = afresh(async (fresh) => {
    const read = Object.entries(readEntries(CHANGE_FIELDS, typed, "form").inputs);
    const words: ChangeWords = Object.fromEntries(read.filter(([name]) => name in typed));
    const { built, notes } = await feedPlan(fresh, words);
    return announce(host, built, { done: "The plan has the results.", notes });
  });
  const withdraw = (label: string): (() => void) =>
    afresh(async (fresh) => {
      const { built, notes } = await withdrawChange(fresh, label);
      return announce(host, built, { done: `“${label}” is withdrawn.`, notes });
    });
  const setBase = (action: typeof keepBase, done: string): (() => void) =>
    afresh(async (fresh) => {
      const built = await action(fresh);
      setTyped({});
      return announce(host, built, { done });
    });
  return (
    <>
      <Subtitle2 as="h3">Results</Subtitle2>
      {census && (
        <p className={layout.quiet}>
          The census is the {census.cells === undefined ? "file" : "sheet"} “{census.sheet}”.
        </p>
      )}
      {warnings.map((warning) => (
        <p key={warning} role="alert">
          {warning}
        </p>
      ))}
      <Figures
        figures={groupsOf(inputs).flatMap(({ group, aal, normalCost, payroll }) => [
          { label: `${group}: accrued liability`, value: aal, unit: "dollars" },
          { label: `${group}: normal cost rate`, value: payroll && normalCost / payroll, unit: "rate" },
        ])}
      />
      <Subtitle2 as="h3">Price a change</Subtitle2>
      <p className={layout.quiet}>Keep these results as the base, change an assumption or a tier, and value again.</p>
      {hasBase && !priced && <p role="alert">{OTHER_CENSUS}</p>}
      {priced && hasUncorrectedBase(inputs) && <p role="alert">{UNCORRECTED_BASE}</p>}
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
      <Subtitle2 as="h3">The plan</Subtitle2>
      <p className={layout.quiet}>
        {hasPlan
          ? "Each group's liability, normal cost and payroll replace the plan's, and a priced change becomes a layer. Undo takes it back."
          : "Set up a plan in this workbook to feed it these results."}
      </p>
      {lagging && <p role="alert">{lagging}</p>}
      {hasPlan && (
        <div className={layout.row}>
          <Button onClick={feed}>Feed the plan</Button>
        </div>
      )}
      {hasPlan &&
        changesFed(session).map((label) => (
          <ListedRow
            key={label}
            name={label}
            note="A change that was fed to the plan."
            verb="Withdraw"
            onClick={withdraw(label)}
          />
        ))}
    </>
  );
}
