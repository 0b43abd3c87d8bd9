// What every copy for the public passes first, whether it is a workbook, a PDF or a Word file.
import { opebNotes, pensionNotes } from "../../exhibits/accounting/notes";
import { partsIn } from "../../exhibits/plan-parts";
import { report } from "../../exhibits/report";
import { ACCOUNTING, BOARD, isToBeSigned, type Packet } from "../../inputs/packets/packets";
import { WorkbookError } from "../../workbook/port";
import { staleLinesOn } from "../../workbook/stale";
import { openSession, type Session } from "../../workbook/writer/session";
import type { WantedSheet } from "../../workbook/xlsx/values-only";
import { XlsxWorkbook } from "../../workbook/xlsx/xlsx-workbook";
import { outdatedProposals } from "../census/priced-sources";
import { staleSources } from "../census/stale-sources";
import type { OpenQuestion } from "../plan/reasons";
import { addPart } from "../workbook/add";
import { failedTieOuts, missingInputs, openQuestions } from "../workbook/check";
import type { LoadCalculator } from "../workbook/recalculate";
import { describeTypedOver, type Refresh } from "../workbook/refresh";
import { openFileSession, refreshFile } from "../workbook/refresh-file";
import { planIn, planRecordIn } from "../workbook/workbook-exhibits";
import { drawingOnMembers } from "./member-links";
import { ownCells } from "./own-cells";
import {
  type ChosenSheet,
  employerNamed,
  NEEDS_A_PLAN,
  ofItsBenefits,
  ourSheets,
  type PacketChoice,
  packetNamed,
  planOfRefresh,
  sheetsOfPacket,
} from "./packet-pages";
import { type ListedSheet, listSheets } from "./sheet-list";
import { trimmed, withoutRepeats } from "./trim";

const MOST_LISTED = 20;

export interface ReleaseOptions extends Partial<PacketChoice> {
  /** Lets through a failed tie-out or a typed-over cell. */
  readonly force?: boolean;
  /** Sheets that list people, and are to go out all the same. */
  readonly include?: readonly string[];
}

/** What the user is told of any copy. */
export interface Released {
  readonly sheets: readonly ListedSheet[];
  /** What was let through by force. */
  readonly warnings: readonly string[];
  /** Those still open, which stop nothing. */
  readonly questions: readonly OpenQuestion[];
}

export interface Release extends Released {
  /** A refreshed copy in memory, with all that the packet leaves out of its sheets hidden. */
  readonly workbook: XlsxWorkbook;
  readonly refreshed: Refresh;
  /** In order. Without a packet they are all the sheets that may go out. */
  readonly chosen: readonly ChosenSheet[];
  readonly packet?: Packet;
  readonly employer?: string;
  readonly ownCellsOn: (sheet: string) => WantedSheet;
}

/** A refusal. It has the list of sheets if it came after that was drawn up, since including one may be the remedy. */
export class NotPublished extends WorkbookError {
  constructor(
    message: string,
    readonly sheets: readonly ListedSheet[],
  ) {
    super(message);
  }
}

export function refuse(heading: string, lines: readonly string[], sheets: readonly ListedSheet[] = []): void {
  const more = lines.length > MOST_LISTED ? [`And ${lines.length - MOST_LISTED} more.`] : [];
  const message = [`Nothing was published: ${heading}`, ...lines.slice(0, MOST_LISTED), ...more].join("\n");
  if (lines.length) throw new NotPublished(message, sheets);
}

type Choice = Pick<Release, "chosen" | "sheets" | "packet" | "employer">;

function everySheet(refreshed: Refresh, sheets: readonly ListedSheet[]): Choice {
  const ours = ourSheets(refreshed);
  const goingOut = sheets.filter(({ goesOut }) => goesOut);
  return { sheets, chosen: goingOut.map(({ name }) => ours.find((each) => each.name === name) ?? { name }) };
}

function onePacket(
  workbook: XlsxWorkbook,
  refreshed: Refresh,
  all: readonly ListedSheet[],
  asked: PacketChoice,
): Choice {
  const { entries } = planOfRefresh(refreshed);
  const packet = packetNamed(entries, asked.packet);
  const employer = employerNamed(entries, packet, asked.employer);
  const listed = sheetsOfPacket(refreshed, packet, all);
  const chosen = (employer === undefined ? listed : withoutRepeats(ofItsBenefits(listed, entries, employer))).flatMap(
    (sheet) => trimmed(workbook, sheet, { employer, isBoard: packet.name === BOARD }) ?? [],
  );
  if (!chosen.length) refuse(`the packet “${packet.name}” has no page in this workbook.`, ["Choose its pages first."]);
  const inPacket = chosen.map(({ name }) => all.find((sheet) => sheet.name === name)!);
  const others = all
    .filter((sheet) => !inPacket.includes(sheet))
    .map((sheet) => (sheet.goesOut ? { ...sheet, goesOut: false, reason: NOT_IN_PACKET } : sheet));
  return { packet, employer, chosen, sheets: [...inPacket, ...others] };
}

export const NOT_IN_PACKET = "it is not in the packet";

/** A plan that lacks the part for a packet's words still gets a draft of that packet, with all that we can write. */
async function withPagesFor(opened: Session, name: string): Promise<Session> {
  if (!planRecordIn(opened)) throw new WorkbookError(NEEDS_A_PLAN);
  const entries = planIn(opened).inputs.entries();
  const packet = packetNamed(entries, name);
  const present = partsIn(entries);
  const notes = [pensionNotes, opebNotes].filter(({ needs }) => present.includes(needs!));
  if (packet.name === ACCOUNTING && !notes.length)
    throw new WorkbookError("The plan has no accounts. Add the part “Pension accounting” or “OPEB accounting” first.");
  const wanted = [...(isToBeSigned(packet) ? [report] : []), ...(packet.name === ACCOUNTING ? notes : [])];
  let session = opened;
  for (const part of wanted.filter((each) => !present.includes(each))) {
    await addPart(session, part);
    session = await openSession(session.workbook);
  }
  return session;
}

/** Refreshes a copy of the workbook, chooses its sheets, and refuses whatever must not go out. */
export async function release(
  bytes: Uint8Array,
  load: LoadCalculator,
  { force = false, include = [], packet, employer }: ReleaseOptions,
  onProgress?: (share: number) => void,
): Promise<Release> {
  const workbook = XlsxWorkbook.open(bytes);
  const opened = await openFileSession(workbook, load);
  if (!opened.records.length) throw new WorkbookError("This workbook holds no plan or exhibit to publish.");
  if (packet === undefined && employer !== undefined)
    throw new WorkbookError("An employer is chosen for a packet. Name the packet too, such as “One employer”.");
  const session = packet === undefined ? opened : await withPagesFor(opened, packet);
  onProgress?.(0.3);
  const refreshed = await refreshFile(workbook, session, load);
  onProgress?.(0.7);
  refuse("the plan is incomplete.", missingInputs(refreshed));
  // Force cannot pass this: only a formula shows the warning, and the copy would lose it.
  refuse("the liabilities are out of date.", await staleSources(session));
  const proposals = await outdatedProposals(session);
  const warnings = [
    ...refreshed.mishaps,
    ...failedTieOuts(refreshed),
    ...refreshed.diff.typedOver.map((cell) => `${describeTypedOver(cell)}, typed over what was calculated.`),
  ];
  if (!force) refuse("the figures do not tie out. Mend them, or make the copy by force (--force).", warnings);

  const ownCellsOn = ownCells(refreshed);
  const all = await listSheets(workbook, { session, records: refreshed.diff.records, ownCellsOn }, include);
  const choice =
    packet === undefined ? everySheet(refreshed, all) : onePacket(workbook, refreshed, all, { packet, employer });
  const { sheets } = choice;
  const named = (test: (sheet: ListedSheet) => unknown): string[] => sheets.filter(test).map(({ name }) => name);
  const published = named(({ goesOut }) => goesOut);
  refuse(
    "a study's figures are out of date.",
    proposals.filter((page) => page.sheets.some((sheet) => published.includes(sheet))).map(({ words }) => words),
    sheets,
  );
  refuse(
    "member data would show outside its own sheet. Remove each of these, or hide its sheet. Totals, counts and averages can stay.",
    await drawingOnMembers(workbook, {
      published,
      members: named(({ holdsMembers }) => holdsMembers),
      others: named(({ goesOut, holdsMembers, kind }) => !goesOut && !holdsMembers && kind !== "record"),
    }),
    sheets,
  );
  refuse(
    "the copy would hold values that are out of date.",
    staleLinesOn(refreshed.stale, (sheet) => published.includes(sheet)),
    sheets,
  );
  return { ...choice, workbook, refreshed, ownCellsOn, warnings, questions: openQuestions(refreshed) };
}
