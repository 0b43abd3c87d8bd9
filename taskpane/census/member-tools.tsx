import type { ReactElement } from "react";
import { usePane } from "../pane-context";
import { ListedRow } from "../views/listed-row";
import { AdoptProposals } from "./adopt-proposals";
import { CostOfProposals } from "./cost-of-proposals";
import { DataReview } from "./data-review";
import { ExperienceStudy } from "./experience-study";
import { ImportGrid } from "./import-grid";
import { LiabilitiesFile } from "./liabilities-file";
import { LifeTables } from "./life-tables";
import { TraceMember } from "./trace-member";
import { ValueCensus } from "./value-census";
import { WithMapping } from "./with-mapping";

const TOOLS = [
  { name: "Mortality tables", note: "Import a table or an improvement scale.", View: LifeTables },
  { name: "Data review", note: "Check a census, and compare it with another.", View: DataReview },
  { name: "Liabilities", note: "Value a census, and feed the plan.", View: ValueCensus },
  { name: "Liabilities file", note: "Open or save tiers and assumptions, or try an example.", View: LiabilitiesFile },
  { name: "Age and service grid", note: "Make a census from a report's tables.", View: ImportGrid },
  { name: "Test life", note: "Trace one member, year by year.", View: TraceMember },
  { name: "Experience study", note: "Actual against expected, from yearly files.", View: ExperienceStudy },
  { name: "Cost of the proposals", note: "Price every study together, for the board.", View: CostOfProposals },
  { name: "Adopt proposals", note: "Write the priced rates into the assumptions.", View: AdoptProposals },
];

/** The actuary's work with member data. */
export function MemberTools(): ReactElement {
  const { open } = usePane();
  return (
    <>
      {TOOLS.map(({ name, note, View }) => (
        <ListedRow
          key={name}
          name={name}
          note={note}
          verb="Open"
          onClick={() =>
            open(
              <WithMapping>
                <View />
              </WithMapping>,
            )
          }
        />
      ))}
    </>
  );
}
