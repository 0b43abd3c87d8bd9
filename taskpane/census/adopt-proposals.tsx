import { type ReactElement, useState } from "react";
import { instancesIn } from "../../src/actions/workbook/workbook-exhibits";
import { costOfProposals } from "../../src/exhibits/experience/cost-of-proposals";
import { experienceStudy } from "../../src/exhibits/experience/study";
import { Chooser } from "../form/chooser";
import { FormFrame } from "../form/form-frame";
import { useAfresh, usePane, useSession } from "../pane-context";
import { useLayout } from "../theme";
import { announce } from "../views/built-notice";

export function AdoptProposals(): ReactElement {
  const layout = useLayout();
  const { session } = useSession();
  const afresh = useAfresh();
  const { host } = usePane();
  const [sheet, setSheet] = useState("");
  const pages = (session ? instancesIn(session) : []).filter(({ definition, inputs }) => {
    if (definition === costOfProposals) return !inputs.entries().outcome;
    return definition === experienceStudy && !String(inputs.entries().outcome).startsWith("adopted");
  });
  const chosen = pages.find((page) => page.sheet === sheet);

  const write = afresh(async (fresh) => {
    const { adoptProposals } = await import(/* webpackChunkName: "xlsx" */ "../../src/actions/census/adopt-proposals");
    const built = await adoptProposals(fresh, chosen?.definition === costOfProposals ? undefined : [sheet]);
    return announce(host, built, { notes: built.notes });
  });
  return (
    <FormFrame title="Adopt proposals" submitLabel="Adopt" canSubmit={!!chosen} isUnwritten={false} onSubmit={write}>
      <p className={layout.quiet}>
        Write the rates that were priced into the assumptions under Liabilities. Undo takes them back.
      </p>
      {pages.length ? (
        <Chooser
          label="Proposals to adopt"
          hint="The cost of the proposals has all that were priced together, with any new economic assumptions and member rates."
          blank="Choose a page"
          choices={pages.map((page) => page.sheet)}
          value={chosen?.sheet ?? ""}
          onChange={setSheet}
        />
      ) : (
        <p>The workbook has no proposal that is still to be adopted.</p>
      )}
    </FormFrame>
  );
}
