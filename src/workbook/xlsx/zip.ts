import { Zip, type ZipInputFile } from "fflate";
import { hashOf } from "../../core/hash";
import { checksum, deflate, inflate } from "../deflate";
import { WorkbookError } from "../port";
import { type PackedFile, packedFiles } from "./zip-directory";

export const MEGABYTE = 2 ** 20;
export const LARGEST_UNPACKED_MB = 400;

/** A fixed date in the zip makes the same workbook the same bytes. */
const ZIP_DATE = new Date(2000, 0, 1);
const STORED = 0;
const DEFLATED = 8;

export const megabytes = (bytes: number): string => Math.ceil(bytes / MEGABYTE).toLocaleString("en-US");

const damaged = (cause: unknown): Error =>
  new WorkbookError("The file is cut off or damaged. Copy or download it again.", { cause });

/** One file of a zip. It is unpacked only when it is read, and is saved as it came. */
export class ZipPart {
  private unpacked?: Uint8Array;

  constructor(private readonly source: PackedFile | Uint8Array) {}

  get asOpened(): PackedFile | undefined {
    return "packed" in this.source ? this.source : undefined;
  }

  get size(): number {
    return "packed" in this.source ? this.source.size : this.source.length;
  }

  get bytes(): Uint8Array {
    if (!("packed" in this.source)) return this.source;
    const { packed, compression, size } = this.source;
    try {
      return (this.unpacked ??= compression === STORED ? packed : inflate(packed, size));
    } catch (cause) {
      throw damaged(cause);
    }
  }
}

/** Both kinds of file are compound documents, whose streams have their names in UTF-16. */
function isEncrypted(bytes: Uint8Array): boolean {
  return new TextDecoder("utf-16le").decode(bytes).includes("EncryptedPackage");
}

function requireZip(bytes: Uint8Array): void {
  if (!bytes.length) throw new WorkbookError("The file is empty. Choose an .xlsx workbook.");
  if (bytes[0] === 0xd0 && bytes[1] === 0xcf)
    throw new WorkbookError(
      isEncrypted(bytes)
        ? "The file is password-protected. Save a copy from Excel with no password."
        : "The file is an old .xls workbook. Save it from Excel as .xlsx.",
    );
  if (bytes[0] !== 0x50 || bytes[1] !== 0x4b)
    throw new WorkbookError("The file is not an .xlsx workbook. Save it from Excel as one.");
}

export function unzip(bytes: Uint8Array): Map<string, ZipPart> {
  requireZip(bytes);
  let files: Map<string, PackedFile>;
  try {
    files = packedFiles(bytes);
  } catch (cause) {
    throw damaged(cause);
  }
  const unpacked = [...files.values()].reduce((total, { size }) => total + size, 0);
  if (unpacked > LARGEST_UNPACKED_MB * MEGABYTE)
    throw new WorkbookError(
      `The workbook unpacks to ${megabytes(unpacked)} MB, which is more than ${LARGEST_UNPACKED_MB} MB. Move its largest sheets to another file.`,
    );
  return new Map([...files].map(([path, file]) => [path, new ZipPart(file)]));
}

/** A comment may have 65,535 bytes with its file's name and header. A zip whose seal would not fit well within goes without. */
const LONGEST_SEAL = 16_000;

/** A seal is some words in ASCII, with a digest of them and of every file's checksum, so it lapses when any is changed. */
function sealOf(words: string, files: readonly (readonly [path: string, crc: number | undefined])[]): string {
  return `${words} ${hashOf([words, ...files.map(([path, crc = 0]) => `${path} ${crc >>> 0}`)].join())}`;
}

/** The words that a zip was sealed with, if it is still as it was then. */
export function sealIn(parts: ReadonlyMap<string, ZipPart>): string | undefined {
  const [first] = parts.values();
  const comment = first?.asOpened?.comment ?? "";
  const words = comment.replace(/ \d+$/, "");
  const files = [...parts].map(([path, part]) => [path, part.asOpened?.crc] as const);
  return comment === sealOf(words, files) ? words : undefined;
}

export function packedAnew(bytes: Uint8Array): PackedFile {
  return { packed: deflate(bytes), compression: DEFLATED, crc: checksum(bytes), size: bytes.length, comment: "" };
}

/** The seal goes in the first file's comment, where a spreadsheet program ignores it and does not save it again. */
export function zip(files: readonly (readonly [path: string, file: PackedFile])[], seal?: string): Uint8Array {
  const checksums = files.map(([path, { crc }]) => [path, crc] as const);
  const chunks: Uint8Array[] = [];
  const archive = new Zip((error, chunk) => {
    if (error) throw error;
    chunks.push(chunk);
  });
  for (const [index, [filename, { packed, compression, crc, size }]] of files.entries()) {
    const comment = index || seal === undefined || seal.length > LONGEST_SEAL ? undefined : sealOf(seal, checksums);
    const file: ZipInputFile = { filename, compression, crc, size, comment, mtime: ZIP_DATE };
    archive.add(file);
    file.ondata!(null, packed as Uint8Array<ArrayBuffer>, true);
  }
  archive.end();
  const whole = new Uint8Array(chunks.reduce((length, chunk) => length + chunk.length, 0));
  let at = 0;
  for (const chunk of chunks) {
    whole.set(chunk, at);
    at += chunk.length;
  }
  return whole;
}
