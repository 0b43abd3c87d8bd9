import { Button, Subtitle2 } from "@fluentui/react-components";
import { type ReactElement, useState } from "react";
import {
  type Convention,
  describeFinding,
  findConventions,
  type PublishedRow,
  USUAL_TOLERANCE,
} from "../../src/core/amortization/convention";
import { display } from "../../src/exhibits/layout/units";
import { entriesOf, type Preview } from "../../src/inputs/preview";
import { usePane } from "../pane-context";
import { Bullets } from "../views/bullets";
import { SmallTable } from "../views/small-table";

const MOST_LISTED = 8;
const percent = (rate: number): string => display(rate, "percent");
const inWords = ({ rate, growth, timing }: Convention): string =>
  `${percent(rate)} interest, ${growth ? `${percent(growth)} growth` : "level dollar"}, paid ${timing}`;

/** For a table of bases with payments: the timing, growth and ramps that reproduce it, at the plan's rate if any do. */
export function ConventionFinder({
  preview,
  rate,
}: {
  preview: Preview;
  rate: number | undefined;
}): ReactElement | null {
  const { run } = usePane();
  const [result, setResult] = useState<ReturnType<typeof findConventions> & { of: Preview }>();
  const entries = entriesOf(preview);
  if (preview.faults.length || !entries.every(({ payment }) => typeof payment === "number")) return null;
  const find = (): void =>
    run(async () => {
      const rows = entries as unknown as PublishedRow[];
      const tolerance = USUAL_TOLERANCE * Math.max(...preview.columns.map(({ scale }) => scale));
      const atRate = findConventions(rows, { rate, tolerance });
      setResult({
        ...(atRate.fits.length || rate === undefined ? atRate : findConventions(rows, { tolerance })),
        of: preview,
      });
    });
  if (result?.of !== preview) return <Button onClick={find}>Find the convention</Button>;

  const listed = result.closest ? [result.closest] : result.fits.slice(0, MOST_LISTED);
  const rows = listed[0]!.rows.map(({ growth, ramp, difference }, index) => [
    String(entries[index]!.label ?? index + 1),
    percent(growth),
    ramp ? `${ramp.shape}, ${ramp.year} of ${ramp.length}` : "none",
    difference.toFixed(2),
  ]);
  return (
    <>
      <Subtitle2 as="h3">{describeFinding(result.fits.length)}</Subtitle2>
      <Bullets items={listed.map(inWords)} />
      <p>Each base’s difference in payment{listed.length > 1 && ", under the first"}:</p>
      <SmallTable label="Differences under the first" headings={["Base", "Growth", "Ramp", "Difference"]} rows={rows} />
    </>
  );
}
