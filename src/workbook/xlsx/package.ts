import { strFromU8, strToU8 } from "fflate";
import { atOnce, type Sliced } from "../../core/sliced";
import { WorkbookError } from "../port";
import { childrenOf, type Element, element, parse, remove, serialize } from "./xml";
import { MEGABYTE, megabytes, packedAnew, sealIn, unzip, zip, ZipPart } from "./zip";
import type { PackedFile } from "./zip-directory";

export const RELATIONSHIPS = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
const PACKAGE = "http://schemas.openxmlformats.org/package/2006";
const CONTENT_TYPES = "[Content_Types].xml";
const DECLARATION = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n';

/** As elements, a part takes some thirty times its size in memory. */
export const LARGEST_PARSED_MB = 100;

const TAG_START = "<".charCodeAt(0);
const isUtf16 = (bytes: Uint8Array): boolean => bytes[0] === 0xff && bytes[1] === 0xfe;

export interface Relationship {
  readonly id: string;
  /** The last word of its type, such as `worksheet`. */
  readonly type: string;
  readonly path: string;
}

const typeNamed = (name: string): string => `application/vnd.openxmlformats-officedocument.${name}+xml`;

const PLAIN_PATH = /^\w+(\/\w+)*\.\w+$/;

/** Most targets are plain, and parsing a URL for each is slow. */
function resolved(target: string, owner: string): string {
  return PLAIN_PATH.test(target)
    ? owner.slice(0, owner.lastIndexOf("/") + 1) + target
    : decodeURIComponent(new URL(target, `file:///${owner}`).pathname.slice(1));
}

function relationshipsIn(list: Element, owner: string): Relationship[] {
  return childrenOf(list)
    .filter(({ attributes }) => attributes.TargetMode !== "External")
    .map(({ attributes: { Id = "", Type = "", Target = "" } }) => ({
      id: Id,
      type: Type.slice(Type.lastIndexOf("/") + 1),
      path: resolved(Target, owner),
    }));
}

function relationshipsPath(part: string): string {
  return part.replace(/[^/]*$/, (name) => `_rels/${name}.rels`);
}

/** The parts of an .xlsx file. A part that is not edited is saved byte for byte. */
export class Package {
  private readonly parsed = new Map<string, Element>();
  private readonly edited = new Set<string>();
  /** Searches of sheets that are unparsed, and so unchanged. */
  private readonly searched = new Map<string, boolean>();
  /** Each list of relationships that has been read, until it is edited. */
  private readonly links = new Map<string, readonly Relationship[]>();

  private readonly opened: ReadonlyMap<string, ZipPart>;

  private constructor(private readonly parts: Map<string, ZipPart>) {
    this.opened = new Map(parts);
  }

  static open(bytes: Uint8Array): Package {
    return new Package(unzip(bytes));
  }

  static empty(): Package {
    const empty = new Package(new Map());
    const rels = element("Default", {
      Extension: "rels",
      ContentType: "application/vnd.openxmlformats-package.relationships+xml",
    });
    const xml = element("Default", { Extension: "xml", ContentType: "application/xml" });
    empty.put(CONTENT_TYPES, element("Types", { xmlns: `${PACKAGE}/content-types` }, rels, xml));
    return empty;
  }

  /** The package before any edit. Undefined for one that began empty. */
  asOpened(): Package | undefined {
    return this.opened.size ? new Package(new Map(this.opened)) : undefined;
  }

  isEdited(path: string): boolean {
    return this.edited.has(path);
  }

  has(path: string): boolean {
    return this.parts.has(path);
  }

  paths(): string[] {
    return [...this.parts.keys()];
  }

  /** A part as it was opened or last put as text. */
  text(path: string): string {
    const bytes = this.bytes(path);
    if (!bytes)
      throw new WorkbookError(`The workbook is damaged: it lacks ${path}. Open it in Excel and save it again.`);
    return isUtf16(bytes) ? new TextDecoder("utf-16le").decode(bytes) : strFromU8(bytes);
  }

  /** The same a megabyte or so at a time, cut before a tag, so that a large part is never held as text too. */
  *textInRuns(path: string): Generator<string> {
    const bytes = this.bytes(path);
    if (!bytes || isUtf16(bytes)) return yield this.text(path);
    for (let from = 0, to; from < bytes.length; from = to) {
      to = bytes.indexOf(TAG_START, from + MEGABYTE);
      if (to < 0) to = bytes.length;
      yield strFromU8(bytes.subarray(from, to));
    }
  }

  putText(path: string, text: string): void {
    this.parts.set(path, new ZipPart(strToU8(text)));
  }

  bytes(path: string): Uint8Array | undefined {
    return this.parts.get(path)?.bytes;
  }

  sizeOf(path: string): number {
    return this.parts.get(path)?.size ?? 0;
  }

  isParsed(path: string): boolean {
    return this.parsed.has(path);
  }

  /** Whether a part might hold some text, found without parsing it. The text must not reach into a second tag. */
  mightHold(path: string, text: string | RegExp): boolean {
    if (this.parsed.has(path)) return true;
    const search = `${path} ${text}`;
    if (!this.searched.has(search)) this.searched.set(search, this.search(path, text));
    return this.searched.get(search)!;
  }

  private search(path: string, text: string | RegExp): boolean {
    for (const run of this.textInRuns(path))
      if (typeof text === "string" ? run.includes(text) : text.test(run)) return true;
    return false;
  }

  read(path: string): Element {
    if (!this.parsed.has(path)) {
      const size = this.sizeOf(path);
      if (size > LARGEST_PARSED_MB * MEGABYTE)
        throw new WorkbookError(
          `A sheet of the workbook (${path}) unpacks to ${megabytes(size)} MB, which is more than ${LARGEST_PARSED_MB} MB. Move it to another file: a census can be read from its own.`,
        );
      const text = this.text(path);
      try {
        this.parsed.set(path, parse(text));
      } catch (cause) {
        throw new WorkbookError(
          `The workbook is damaged: ${path} is not valid XML. Open it in Excel and save it again.`,
          { cause },
        );
      }
    }
    return this.parsed.get(path)!;
  }

  edit(path: string): Element {
    this.edited.add(path);
    this.links.delete(path);
    return this.read(path);
  }

  private put(path: string, root: Element): void {
    this.parts.set(path, new ZipPart(new Uint8Array()));
    this.parsed.set(path, root);
    this.edited.add(path);
  }

  /** The first free number of a name such as `xl/charts/chart#.xml`, declared to be of a content type. */
  private declare(pattern: string, ContentType: string): string {
    let number = 1;
    while (this.has(pattern.replace("#", String(number))) && pattern.includes("#")) number++;
    const path = pattern.replace("#", String(number));
    this.edit(CONTENT_TYPES).children.push(element("Override", { PartName: `/${path}`, ContentType }));
    return path;
  }

  /** Adds a part under the first free number of a name, and links it from its owner. */
  add(owner: string, pattern: string, type: string, contentType: string, root: Element): Relationship {
    const path = this.declare(pattern, typeNamed(contentType));
    this.put(path, root);
    return this.link(owner, type, path);
  }

  /** Adds a part, such as a picture, that nothing links to yet. Gives its path. */
  addBytes(pattern: string, mediaType: string, bytes: Uint8Array): string {
    const path = this.declare(pattern, mediaType);
    this.parts.set(path, new ZipPart(bytes));
    return path;
  }

  link(owner: string, type: string, path: string): Relationship {
    const list = relationshipsPath(owner);
    if (!this.has(list)) this.put(list, element("Relationships", { xmlns: `${PACKAGE}/relationships` }));
    const taken = new Set(childrenOf(this.read(list)).map((each) => each.attributes.Id));
    let count = 1;
    while (taken.has(`rId${count}`)) count++;
    const id = `rId${count}`;
    this.edit(list).children.push(
      element("Relationship", { Id: id, Type: `${RELATIONSHIPS}/${type}`, Target: `/${path}` }),
    );
    return { id, type, path };
  }

  /** The parts that a part links to. The package itself is "". */
  related(owner: string, type?: string): Relationship[] {
    const list = relationshipsPath(owner);
    if (!this.has(list)) return [];
    if (!this.links.has(list)) this.links.set(list, relationshipsIn(this.read(list), owner));
    return this.links.get(list)!.filter((each) => !type || each.type === type);
  }

  /** Unlinks a part, and deletes it with all that only it links to. */
  drop(owner: string, { id, path }: Relationship): void {
    remove(this.edit(relationshipsPath(owner)), ({ attributes }) => attributes.Id === id);
    const owners = this.paths().flatMap((list) =>
      list.endsWith(".rels") ? list.replace(/_rels\/([^/]*)\.rels$/, "$1") : [],
    );
    if (owners.some((other) => this.related(other).some((link) => link.path === path))) return;
    for (const link of this.related(path)) this.drop(path, link);
    for (const gone of [path, relationshipsPath(path)])
      for (const store of [this.parts, this.parsed, this.edited, this.links]) store.delete(gone);
    remove(this.edit(CONTENT_TYPES), ({ attributes }) => attributes.PartName === `/${path}`);
  }

  /** The seal that it was saved with, unless some program has changed it since. */
  get seal(): string | undefined {
    return this.edited.size ? undefined : sealIn(this.parts);
  }

  save(seal?: string): Uint8Array {
    return atOnce(this.saving(seal));
  }

  *saving(seal?: string): Sliced<Uint8Array> {
    const files: [string, PackedFile][] = [];
    for (const [path, part] of this.parts) {
      yield `Saving, ${Math.floor((100 * files.length) / this.parts.size)}%`;
      const current = this.edited.has(path) ? new ZipPart(strToU8(DECLARATION + serialize(this.read(path)))) : part;
      files.push([path, current.asOpened ?? packedAnew(current.bytes)]);
    }
    return zip(files, seal);
  }
}

/** The part that an element's `r:id` names. */
export function linkedId({ attributes }: Element): string | undefined {
  for (const name in attributes) if (name.endsWith(":id")) return attributes[name];
  return undefined;
}
