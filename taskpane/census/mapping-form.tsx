import { Input, makeStyles, Text, tokens } from "@fluentui/react-components";
import { type ReactElement, useState } from "react";
import { type MappingTask, openCodes, type Proposed, proposalOf } from "../../src/actions/census/map-census";
import { saveMapping } from "../../src/actions/census/mapping-sheet";
import { CENSUS_COLUMNS } from "../../src/inputs/census/columns";
import { columnHeaded, HEADING, keyOfRow, type MappingRow, unitsOf } from "../../src/inputs/census/mapping";
import { suggestedUnit } from "../../src/inputs/census/suggestions";
import { FormFrame } from "../form/form-frame";
import { WholeSelect } from "../form/whole-text";
import { type Notice, usePane } from "../pane-context";
import { useLayout } from "../theme";

const useStyles = makeStyles({
  term: {
    display: "grid",
    gridTemplateColumns: "minmax(0, 1fr) minmax(0, 1.3fr)",
    alignItems: "start",
    gap: tokens.spacingHorizontalS,
    paddingBlock: tokens.spacingVerticalXS,
    borderTop: `1px solid ${tokens.colorNeutralStroke2}`,
    overflowWrap: "anywhere",
  },
  fault: { color: tokens.colorPaletteRedForeground1 },
});

type Choice = Pick<MappingRow, "meaning" | "unit">;

interface TermProps {
  readonly term: Proposed;
  readonly tiers: readonly string[];
  onChange(choice: Choice): void;
}

function TermRow({ term, tiers, onChange }: TermProps): ReactElement {
  const styles = useStyles();
  const layout = useLayout();
  const { kind, text, meaning, unit, choices, rows, isSuggested } = term;
  const label = `${kind === HEADING ? "Heading" : CENSUS_COLUMNS[kind].heading} ${text}`;
  const units = unitsOf(term);
  const choose = (chosen: string): void => {
    const key = kind === HEADING ? columnHeaded(chosen) : undefined;
    onChange({ meaning: chosen || undefined, unit: key && suggestedUnit(text, key) });
  };
  const about = [rows && `${rows.toLocaleString("en-US")} ${rows === 1 ? "row" : "rows"}`, isSuggested && "suggested"];
  return (
    <div className={styles.term}>
      <div>
        <p>{text}</p>
        <p className={layout.quiet}>{about.filter(Boolean).join(", ")}</p>
      </div>
      <div className={layout.tight}>
        {choices.length ? (
          <WholeSelect
            aria-label={label}
            aria-invalid={!meaning}
            value={meaning ?? ""}
            onChange={(_, { value }) => choose(value)}
          >
            {!meaning && <option value="">Choose one</option>}
            {[...new Set([...choices, meaning ?? [], kind === "group" ? text : []].flat())].map((choice) => (
              <option key={choice} value={choice}>
                {kind === "tier" && !tiers.includes(choice) ? `${choice}, of the member's group` : choice}
              </option>
            ))}
          </WholeSelect>
        ) : (
          <Input aria-label={label} value={meaning ?? ""} onChange={(_, { value }) => choose(value)} />
        )}
        {units.length > 0 && (
          <WholeSelect
            aria-label={`Unit of ${text}`}
            value={unit ?? ""}
            onChange={(_, { value }) => onChange({ meaning, unit: value || undefined })}
          >
            <option value="">{units.includes("day first") ? "as the dates show" : `as headed, or ${units[0]}`}</option>
            {units.map((each) => (
              <option key={each}>{each}</option>
            ))}
          </WholeSelect>
        )}
      </div>
    </div>
  );
}

interface Props {
  readonly task: MappingTask;
  readonly submitLabel: string;
  onSaved(sheet: string): Promise<Notice | void>;
}

/** A census's own headings and codes, each beside what it is to be read as. */
export function MappingForm({ task, submitLabel, onSaved }: Props): ReactElement {
  const styles = useStyles();
  const layout = useLayout();
  const { host, run } = usePane();
  const [chosen, setChosen] = useState<ReadonlyMap<string, Choice>>(new Map());
  const proposal = proposalOf(task, chosen);
  const open = openCodes(proposal).length;
  const save = (): void => run(async () => onSaved(await saveMapping(await host.workbook(), proposal.changes)));
  const section = (title: string, terms: readonly Proposed[] | undefined): ReactElement | false =>
    terms?.length !== 0 && (
      <section key={title} aria-label={title}>
        <Text as="h3" block weight="semibold">
          {title}
        </Text>
        {terms?.map((term) => (
          <TermRow
            key={keyOfRow(term)}
            term={term}
            tiers={task.names.tier}
            onChange={(choice) => setChosen(new Map(chosen).set(keyOfRow(term), choice))}
          />
        )) ?? <p className={styles.fault}>Its column does not hold codes. Check which heading is read as it.</p>}
      </section>
    );
  return (
    <FormFrame
      title="Census mapping"
      submitLabel={submitLabel}
      canSubmit={!proposal.faults.length && proposal.changes.length > 0}
      isUnwritten={chosen.size > 0}
      onSubmit={save}
    >
      <p>
        Say what the headings and codes of {task.name} mean. The suggestions are taken too, so check each. The workbook
        keeps the mapping for next year, with no member's data.
      </p>
      <div aria-live="polite" className={layout.tight}>
        {[...proposal.faults, ...(open ? [`Codes with no meaning yet: ${open}.`] : [])].map((fault) => (
          <p key={fault} className={styles.fault}>
            {fault}
          </p>
        ))}
      </div>
      {section("Headings", proposal.headings)}
      {[...proposal.codes].map(([kind, terms]) => section(`${CENSUS_COLUMNS[kind].heading} codes`, terms))}
    </FormFrame>
  );
}
