import { dateText, type SerialDate } from "../../core/calendar";
import { type CensusRecord, CHECKS, type Doubt, type Finding, type RecordField } from "../../core/census/finding";
import { remembered } from "../../core/collections";
import { exactAge } from "../../core/liabilities/member";
import { eachSliced, type Sliced } from "../../core/sliced";
import { fieldName } from "../../inputs/census/columns";
import { type FILES, MOST_LISTED } from "../../inputs/census/review-fields";
import { capitalized } from "../../layout/capitalized";

export type ReviewedFile = (typeof FILES)[number];

/** One finding. It is put into words only if it is listed, since there may be a million. */
interface Item {
  readonly record: CensusRecord;
  readonly other?: CensusRecord;
  /** In place of its kind's. */
  readonly words?: string;
}

/** What the findings of one kind share. It tells of no one member. */
export interface KindOfFinding {
  readonly file: ReviewedFile;
  readonly check: string;
  readonly finding: string;
  /** The fields whose values are shown. The first is the one at fault. */
  readonly fields?: readonly RecordField[];
  /** The file that the other record of each finding is in, if not the same. */
  readonly against?: ReviewedFile;
}

type Kind = KindOfFinding & { readonly items: Item[] };

export type FindingRow = Record<"file" | "check" | "finding", string> &
  Record<"id" | "details", string | null> & { row: number };

/** Kinds with up to the first number of findings are listed first, and those with over the second last. */
const SIZES = [25, 250];
const LONGEST_WORD = 60;

const FIGURE = new Intl.NumberFormat("en-US", { maximumFractionDigits: 3 });
const DOLLARS: readonly RecordField[] = ["pay", "balance", "benefit", "originalBenefit"];
const DATES: readonly RecordField[] = ["birth", "hire", "spouseBirth", "commenced"];

function valueText(record: CensusRecord, field: RecordField): string {
  const value = record[field];
  if (value === undefined) return "blank";
  if (typeof value === "boolean") return value ? "yes" : "no";
  if (typeof value === "string") return value.slice(0, LONGEST_WORD);
  if (DATES.includes(field)) return dateText(value);
  return DOLLARS.includes(field) ? `$${FIGURE.format(Math.round(value))}` : FIGURE.format(value);
}

/** Every finding of a review, by kind. */
export class Findings {
  private readonly kinds = new Map<string, Kind>();

  constructor(private readonly date: SerialDate) {}

  /** The list to which findings of a kind are added. */
  of(kind: KindOfFinding): Item[] {
    return remembered(this.kinds, `${kind.file} ${kind.check} ${kind.finding}`, () => ({ ...kind, items: [] })).items;
  }

  /** What the reader found. */
  *addFindings(
    file: ReviewedFile,
    findings: readonly Finding[],
    recordIn: (row: number) => CensusRecord,
  ): Sliced<void> {
    yield* eachSliced("Listing the findings", findings, ({ row, check, field, fault }) => {
      const words = `${capitalized(field)} is ${fault}.`;
      const finding = words.replace(/\brow \d+/, "another row");
      this.of({ file, check: CHECKS[check], finding }).push({
        record: recordIn(row),
        words: words === finding ? undefined : words,
      });
    });
  }

  *addDoubts(
    file: ReviewedFile,
    doubts: readonly Doubt[],
    isNew: (doubt: Doubt) => boolean,
    against?: ReviewedFile,
  ): Sliced<void> {
    const lists = new Map<Doubt["fault"], Item[]>();
    yield* eachSliced("Listing the findings", doubts, (doubt) => {
      if (!isNew(doubt)) return;
      remembered(lists, doubt.fault, () => {
        const { check, field, subject = fieldName(field), fault, beside = [] } = doubt.fault;
        const finding = `${capitalized(subject)} is ${fault}.`;
        return this.of({ file, check: CHECKS[check], finding, fields: [field, ...beside], against });
      }).push(doubt);
    });
  }

  get count(): number {
    return this.ordered().reduce((sum, { items }) => sum + items.length, 0);
  }

  /** Each kind, with how many it has and how many of those the sheet lists. The kinds share the sheet's rows equally. */
  tally(): (KindOfFinding & { found: number; listed: number })[] {
    const kinds = this.ordered();
    const shares = new Map<Kind, number>();
    let room = MOST_LISTED;
    for (const kind of [...kinds].sort((one, other) => one.items.length - other.items.length)) {
      const share = Math.min(kind.items.length, Math.floor(room / (kinds.length - shares.size)));
      shares.set(kind, share);
      room -= share;
    }
    return kinds.map((kind) => ({ ...kind, found: kind.items.length, listed: shares.get(kind)! }));
  }

  /** Those that the sheet has room for. */
  listed(): FindingRow[] {
    const tally = this.tally();
    return this.ordered().flatMap((kind, index) =>
      kind.items.slice(0, tally[index]!.listed).map((item) => this.rowOf(kind, item)),
    );
  }

  *all(): Iterable<FindingRow> {
    for (const kind of this.ordered()) for (const item of kind.items) yield this.rowOf(kind, item);
  }

  /** Rare kinds first. Otherwise the order does not hang on the counts, so that it holds from one review to the next. */
  private ordered(): Kind[] {
    const checks: string[] = Object.values(CHECKS);
    const rank = ({ items, check }: Kind): number =>
      SIZES.filter((size) => items.length > size).length * (checks.length + 1) +
      (checks.includes(check) ? checks.indexOf(check) : checks.length);
    const words = ({ file, check, finding }: Kind): string => `${file} ${check} ${finding}`;
    return [...this.kinds.values()]
      .filter(({ items }) => items.length)
      .sort((one, other) => rank(one) - rank(other) || words(one).localeCompare(words(other), "en"));
  }

  private rowOf(kind: Kind, item: Item): FindingRow {
    const { file, check, finding } = kind;
    const { row, id } = item.record;
    const details = this.detailsOf(kind, item).join("; ");
    return {
      file,
      row,
      id: id?.slice(0, LONGEST_WORD) ?? null,
      check,
      finding: item.words ?? finding,
      details: details ? capitalized(details) : null,
    };
  }

  private detailsOf({ fields = [], against }: Kind, { record, other }: Item): string[] {
    const shown = fields
      .filter((field) => field !== "id" && (record[field] !== undefined || (other && against)))
      .map((field) => {
        const isAge = field === "birth" && !against && record.birth! <= this.date;
        const age = isAge ? ` (age ${Math.floor(exactAge(record.birth!, this.date))})` : "";
        return `${fieldName(field)} ${valueText(record, field)}${age}`;
      });
    if (!other) return shown;
    return against
      ? [...shown, `${against.toLowerCase()} ${valueText(other, fields[0]!)}, in row ${other.row}`]
      : [`see row ${other.row}, ID ${valueText(other, "id")}`, ...shown];
  }
}
