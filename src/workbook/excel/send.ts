import type { Sliced } from "../../core/sliced";
import { paced, type Pacer } from "../pacer";
import type { Edit } from "../port";
import { describeRefusal } from "./batch";
import { ALTERNATIVE_TEXT } from "./charts";
import { stepsOf } from "./edits";
import { type Step, step } from "./step";

/** Excel on the web refuses a request over 5 MB, and any Excel may hang on one of very many actions. */
const LARGEST_REQUEST = { bytes: 4_000_000, actions: 4_000 };
/** Suspending drawing makes the window flicker, which is worth it only for a request of so many actions. */
const WORTH_NOT_DRAWING = 500;
/** Each refusal costs a round trip, so a kind of styling that is refused this often is tried no more. */
const MOST_REFUSALS = 3;

/** Edits after which styling that was meant for the sheet as it stood would land in the wrong place, or come undone. */
const UNSETTLING: readonly Edit["kind"][] = ["insertRows", "deleteRows", "unformat", "deleteChart", "deleteSheet"];

type Placed = Step & { readonly sheet?: string };

/** The change itself, to the mark that it is finished, and then its styling. */
function* stepsInOrder(workbook: Excel.Workbook, edits: readonly Edit[]): Sliced<Placed[]> {
  const ordered: Placed[][] = [];
  let waiting: Placed[] = [];
  for (const edit of edits) {
    yield "Writing";
    const sheet = "sheet" in edit ? edit.sheet : undefined;
    if (UNSETTLING.includes(edit.kind) && waiting.some((each) => each.sheet === sheet)) {
      ordered.push(waiting);
      waiting = [];
    }
    const steps = stepsOf(workbook, edit).map((each) => ({ ...each, sheet }));
    ordered.push(steps.filter(({ styles }) => !styles));
    for (const each of steps) if (each.styles) waiting.push(each);
  }
  // Excel may be set to manual, and in any mode Microsoft leaves it to whoever suspended calculation to ask for it.
  const calculate = { ...step(2, () => workbook.application.calculate("Recalculate")), styles: "to recalculate" };
  return [...ordered.flat(), calculate, ...waiting];
}

/** As many of the first steps as one request holds. Styling never shares one with the change. */
function firstRequest(steps: readonly Placed[]): Placed[] {
  let bytes = 0;
  let actions = 0;
  const end = steps.findIndex((each, index) => {
    bytes += each.bytes;
    // A step of styling is traced, which is one action more.
    actions += each.actions + 1;
    const isFull = bytes > LARGEST_REQUEST.bytes || actions > LARGEST_REQUEST.actions;
    return index > 0 && (isFull || !each.styles !== !steps[0]!.styles);
  });
  return steps.slice(0, end < 0 ? undefined : end);
}

function sendRequest(context: Excel.RequestContext, request: readonly Step[]): Promise<void> {
  const { application } = context.workbook;
  if (!request[0]!.styles) application.suspendApiCalculationUntilNextSync();
  if (request.reduce((total, { actions }) => total + actions, 0) > WORTH_NOT_DRAWING)
    application.suspendScreenUpdatingUntilNextSync();
  request.forEach((each, index) => {
    if (each.styles) context.trace(String(index));
    each.queue();
  });
  return context.sync();
}

/**
 * Makes the edits, and gives a sentence for each kind of styling that Excel refused. Any other refusal is thrown.
 * A request stops at its first refusal, and its trace says at which step, so the styling goes on from the next.
 */
export async function send(context: Excel.RequestContext, edits: readonly Edit[], pacer?: Pacer): Promise<string[]> {
  const refused = new Map<string, { times: number; sentence: string }>();
  const steps = await paced({ pacer }, stepsInOrder(context.workbook, edits));
  let rest = steps;
  while (rest.length) {
    await pacer?.pause(`Writing, ${Math.floor(100 * (1 - rest.length / steps.length))}%`);
    const request = firstRequest(rest);
    try {
      await sendRequest(context, request);
      rest = rest.slice(request.length);
    } catch (error) {
      if (!request[0]!.styles || !(error instanceof OfficeExtension.Error)) throw error;
      const failed: Placed | undefined = request[Number(error.traceMessages?.at(-1))];
      const what = failed?.styles ?? "some of the formatting";
      const where = failed?.sheet ? ` on “${failed.sheet}”` : "";
      const sentence = `The change is made, but Excel refused ${what}${where} ${describeRefusal(error)}`;
      const times = (refused.get(what)?.times ?? 0) + 1;
      refused.set(what, { sentence, ...refused.get(what), times });
      rest = rest.slice(failed ? request.indexOf(failed) + 1 : request.length);
      if (times === MOST_REFUSALS) rest = rest.filter(({ styles }) => styles !== what);
    }
  }
  refused.delete(ALTERNATIVE_TEXT);
  return [...refused.values()].map(({ times, sentence }) =>
    times > 1 ? `${sentence} It did so elsewhere too.` : sentence,
  );
}
