import { useEffect, useState } from "react";
import { newPlan } from "../../src/actions/plan/new-plan";
import { planRecordIn } from "../../src/actions/workbook/workbook-exhibits";
import { paced } from "../../src/workbook/pacer";
import { openSession } from "../../src/workbook/writer/session";
import { contentsOf } from "../hosts/chosen-file";
import { noticeOf, useAfresh, usePane } from "../pane-context";
import { announce } from "../views/built-notice";

/** A row of examples.json, which tools/plan-examples.js writes at build time. */
interface PlanExample {
  readonly file: string;
  readonly title: string;
  readonly notes: readonly string[];
}

export async function fetched(file: string): Promise<File> {
  const response = await fetch(file).catch(() => undefined);
  if (!response?.ok) throw new Error(`${file} could not be loaded. Check the connection, and try again.`);
  return new File([await response.blob()], file.split("/").at(-1)!);
}

/** The examples, once they are loaded, or else why they could not be. */
export function useExamples(index = "examples.json"): { examples: readonly PlanExample[]; fault?: string } {
  const [loaded, setLoaded] = useState<ReturnType<typeof useExamples>>({ examples: [] });
  useEffect(() => {
    fetched(index)
      .then(async (file) => setLoaded({ examples: JSON.parse(await file.text()) }))
      .catch((error: unknown) => setLoaded({ examples: [], fault: noticeOf(error).title }));
  }, [index]);
  return loaded;
}

/** Builds the plan of a plan file: in this workbook or, if that has a plan, in one of its own. */
export function useBuildPlan(): (load: () => File | Promise<File>) => void {
  const { host, showWorkbook } = usePane();
  const afresh = useAfresh();
  return (load) =>
    afresh(async (fresh) => {
      const file = await contentsOf(await load());
      if (!planRecordIn(fresh)) {
        const { built, notes } = await newPlan(fresh, file);
        showWorkbook();
        return announce(host, built, { done: `Built the plan from ${file.name}.`, notes });
      }
      const { XlsxWorkbook } = await import(/* webpackChunkName: "xlsx" */ "../../src/workbook/xlsx/xlsx-workbook");
      const own = XlsxWorkbook.blank();
      own.pacer = host.pacer;
      const { notes } = await newPlan(await openSession(own, fresh.runJob), file);
      const where = await host.deliver(file.name.replace(/\.json$/i, ""), await paced(own, own.saving()));
      return { intent: "success", title: `Built the plan from ${file.name}. ${where}`, details: notes };
    })();
}
