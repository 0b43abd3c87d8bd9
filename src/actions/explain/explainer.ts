import { remembered } from "../../core/collections";
import { faultsOf } from "../../core/input-error";
import { valuation } from "../../exhibits/plan";
import { PLAN_FIELDS, type PlanInputs } from "../../inputs/plan/plan-fields";
import type { CellValue } from "../../inputs/values/cells";
import { readEntries } from "../../inputs/values/entries";
import type { Exhibit } from "../../layout/model";
import { fullAddress, type Place } from "../../workbook/address";
import { isEmpty, WorkbookError } from "../../workbook/port";
import type { TypedOver } from "../../workbook/writer/changes";
import type { ExhibitRecord } from "../../workbook/writer/record";
import type { Session } from "../../workbook/writer/session";
import { describeTypedOver, prepareRefresh } from "../workbook/refresh";
import { instancesIn } from "../workbook/workbook-exhibits";
import { valuedRuleOf, valuedTotalOrigin } from "./census-figures";
import { Figures, shownAlone, type Slot } from "./figures";
import { cellKey, type Explanation, type NamedFigure, type SheetCell, type Workings } from "./model";
import { inputOrigin, longCalculationOf, type Origin, writtenValue } from "./origins";
import { publishedFor } from "./published";
import { coreRuleOf, ruleFrom, settingOf } from "./rules";
import { cellNamed, FigureIndex, mainFigures, OF_THE_ACCOUNTS } from "./search";
import { sentenceAt } from "./sentences";
import { SheetReader } from "./sheet-reader";
import { workingsOf } from "./workings";

/** An exhibit as its inputs now give it. There is no `exhibit` while one of them is bad. */
interface LaidOut {
  readonly exhibit?: Exhibit;
  readonly plan?: PlanInputs;
  readonly typedOver: readonly TypedOver[];
  readonly fault?: string;
}

const MOST_NAMED = 3;

function laidOutAt({ exhibit }: LaidOut, { block, row, column }: Slot) {
  const page = exhibit?.pages.find(({ key }) => key === block.page);
  const found = page?.blocks.find(({ key }) => key === block.key);
  const line = found?.rows.find(({ key }) => key === row.key);
  const rule = line?.rule ?? found?.columns.find(({ key }) => key === column)?.rule;
  return { cell: line?.cells[column], rule, sheetNote: page?.rule };
}

/** Explains the figures of one reading of a workbook, from what its sheets hold. */
export class Explainer {
  readonly figures: Figures;
  private readonly reader: SheetReader;
  private readonly layouts = new Map<string, Promise<LaidOut>>();
  private index?: FigureIndex;

  constructor(private readonly session: Session) {
    this.reader = new SheetReader(session);
    this.figures = new Figures(
      this.reader,
      instancesIn(session).map(({ record }) => record),
    );
  }

  mainFigures(): NamedFigure[] {
    return mainFigures(this.figures);
  }

  /** What to choose from before anything is typed. */
  offered(): NamedFigure[] {
    return mainFigures(this.figures, OF_THE_ACCOUNTS);
  }

  /** The figures whose labels have some words, or the one at an address. */
  search(query: string): NamedFigure[] {
    const cell = cellNamed(this.figures, query);
    if (!cell) return (this.index ??= new FigureIndex(this.figures)).find(query);
    const figure = this.figures.named(this.figureAt(cell));
    // A sheet of the user's is read only when one of its cells is explained.
    return [this.reader.snapshot.data.has(cell.sheet) ? figure : { ...figure, shown: "" }];
  }

  /** The figure that a click on a cell means: a line's label stands for its value. */
  private figureAt(cell: SheetCell): SheetCell {
    const slot = this.figures.slotOf(cell);
    return (
      (slot?.block.kind === "lines" && slot.row.cells.value && this.figures.cellIn(slot.block, slot.row, "value")) ||
      cell
    );
  }

  /** The figure at an address, or undefined if that is a blank, a heading or words that quote none. */
  async figureNamed(address: string): Promise<NamedFigure | undefined> {
    const named = cellNamed(this.figures, address);
    if (!named) return undefined;
    const cell = this.figureAt(named);
    await this.reader.reach(cell);
    const sentence = sentenceAt(this.figures, cell);
    if (sentence) return sentence;
    const content = this.reader.contentOf(cell);
    const slot = this.figures.slotOf(cell);
    const unit = slot?.written?.unit;
    // Words can be a figure too, such as a choice or "Never", but a title is none.
    const isLabelled =
      !!slot && (slot.block.kind === "lines" ? !!slot.row.cells.label : this.figures.headingOver(cell));
    const isFigure =
      typeof content.value === "number" ||
      (slot?.written ? isLabelled && (slot.written.input || (unit && unit !== "text")) : content.formula !== undefined);
    return isFigure && !this.figures.isFrame(cell) ? this.figures.named(cell) : undefined;
  }

  /** Only the exhibit in question is laid out, so no other keeps the user waiting or needs sound inputs. */
  private laidOut({ id }: ExhibitRecord): Promise<LaidOut> {
    const layOut = async (): Promise<LaidOut> => {
      const session = { ...this.session, records: this.session.records.filter((record) => record.id === id) };
      const { definition, inputs } = instancesIn(session)[0]!;
      let plan: PlanInputs | undefined;
      try {
        if (definition === valuation) plan = readEntries(PLAN_FIELDS, inputs.entries(), "sheet").inputs;
        const { exhibits, diff } = await prepareRefresh(session);
        return { plan, exhibit: exhibits[0]!.exhibit, typedOver: diff.typedOver };
      } catch (error) {
        return { plan, typedOver: [], fault: faultsOf(error)[0]!.message };
      }
    };
    return remembered(this.layouts, id, () =>
      layOut().catch((error: unknown) => {
        // After a cancelled simulation, the next figure tries again.
        this.layouts.delete(id);
        throw error;
      }),
    );
  }

  private isOursAsWritten(cell: SheetCell): boolean {
    const written = this.figures.slotOf(cell)?.written;
    return !!written && !written.input && !this.figures.isTypedOver(cell);
  }

  /** The cell that a formula only repeats: by a plain link, or as the sum of a table's only row. */
  private linkIn(workings: Workings | undefined): SheetCell | undefined {
    const [only, ...others] = workings?.parts ?? [];
    if (!workings || !only?.cell || others.length || workings.words !== only.name) return undefined;
    return workings.isArithmetic && !workings.reasons.length ? only.cell : undefined;
  }

  /** Follows plain links to the cell that does the work. A link of the user's is a step worth showing. */
  async sourceOf(start: SheetCell): Promise<{ cell: SheetCell; workings?: Workings }> {
    const passed = new Set<string>();
    for (let cell = start; ;) {
      passed.add(cellKey(cell));
      await this.reader.reach(cell);
      const { formula } = this.reader.contentOf(cell);
      if (formula === undefined) return { cell };
      const workings = workingsOf(this.figures, cell, formula);
      const next = this.isOursAsWritten(cell) && this.linkIn(workings);
      if (!next || passed.has(cellKey(next))) return { cell, workings };
      cell = next;
    }
  }

  private originOf(cell: SheetCell, laidOut: LaidOut | undefined, workings: Workings | undefined): Origin {
    const { figures } = this;
    const slot = figures.slotOf(cell);
    const content = this.reader.contentOf(cell);
    const address = fullAddress(cell.sheet, cell);
    if (this.isOursAsWritten(cell)) {
      if (content.formula === undefined) return writtenValue(figures, slot!);
      if (workings && !slot!.written!.formula!.includes("["))
        return {
          basis: "constant",
          origin: [
            "It is a fixed number for this plan, under its inputs and settings as they were at the last refresh.",
          ],
        };
      return { basis: "formula", origin: valuedTotalOrigin(figures, slot!) };
    }
    if (content.formula !== undefined) {
      const whose = slot?.written?.input ? `The input ${address} holds` : `${address} holds`;
      const unread = workings ? "" : " It cannot be read here.";
      return { basis: "own formula", origin: [`${whose} a formula of your own: =${content.formula}${unread}`] };
    }
    if (slot?.written?.input)
      return longCalculationOf(figures, slot) ?? inputOrigin(figures, cell, slot, laidOut?.plan);
    return { basis: "typed", origin: [isEmpty(content) ? `${address} is blank.` : `It was typed in ${address}.`] };
  }

  private async cautionsOf(asked: SheetCell, source: SheetCell): Promise<string[]> {
    const { figures } = this;
    const slot = figures.slotOf(source);
    if (!slot) return [];
    const laidOut = await this.laidOut(slot.record);
    const { typedOver, fault } = laidOut;
    const expected = laidOutAt(laidOut, slot).cell;
    const shown = (value: CellValue): string => shownAlone(value, figures.unitOf(asked));
    const given = expected && shown(expected.value);
    if (figures.isTypedOver(source)) {
      const what = `${fullAddress(source.sheet, source)} was typed over.`;
      return [given ? `${what} The inputs give ${given}, which a refresh that overwrites would put back.` : what];
    }
    if (fault) return [`These are the figures on the sheets, but an input needs correcting: ${fault}`];
    if (!given || slot.written?.input || given === shown(figures.valueOf(source))) return [];
    if (!typedOver.length) return [`The inputs now give ${given}. Refresh to bring the sheet up to date.`];
    const named = typedOver.slice(0, MOST_NAMED).map(describeTypedOver).join("; ");
    const more = typedOver.length > MOST_NAMED ? ", and there are more" : "";
    return [`The inputs give ${given}. The sheet differs because of what was typed over: ${named}${more}.`];
  }

  /** How the figure in a cell came to be what it is. */
  async explain(asked: SheetCell): Promise<Explanation> {
    const { figures } = this;
    const sentence = sentenceAt(figures, asked);
    if (sentence) return sentence;
    const { cell, workings } = await this.sourceOf(asked);
    const slot = figures.slotOf(cell);
    const laidOut = slot && (await this.laidOut(slot.record));
    const origin = this.originOf(cell, laidOut, workings);
    const layout = laidOut && laidOutAt(laidOut, slot);
    // A column's words are about its rows, and a total only adds those up.
    const own = slot?.row.key.startsWith("#") ? undefined : layout?.rule;
    const isOurs = origin.basis !== "own formula" && origin.basis !== "typed";
    const core =
      slot && (origin.basis === "input" ? settingOf(slot) : (coreRuleOf(slot) ?? valuedRuleOf(figures, slot)));
    const figure = figures.named(asked);
    const replaced = slot && !isOurs && figures.oursIn(slot)?.formula;
    return {
      ...figure,
      replaced: replaced ? workingsOf(figures, cell, replaced) : undefined,
      restsOn: [],
      ...origin,
      planNotes: origin.planNotes ?? [],
      takenFrom: cellKey(cell) === cellKey(asked) ? undefined : figures.named(cell),
      workings: origin.basis === "constant" ? undefined : workings,
      rule: isOurs ? ruleFrom(own, core) : undefined,
      published: slot && laidOut?.plan && (await publishedFor(this, slot.record, laidOut.plan, figure, cell)),
      sheetNote: isOurs ? layout?.sheetNote : undefined,
      cautions: await this.cautionsOf(asked, cell),
    };
  }
}

/** Explains one cell. */
export async function explain(session: Session, sheet: string, place: Place): Promise<Explanation> {
  const explainer = new Explainer(session);
  const address = fullAddress(sheet, place);
  const figure = await explainer.figureNamed(address);
  if (!figure) throw new WorkbookError(`${address} is not a figure. Choose a cell that holds one.`);
  return explainer.explain(figure.cell);
}
