import { Described, InputError } from "../core/input-error";

export const LARGEST_FILE_MB = 100;

/** For use before a file is read. */
export function requireReadableSize(name: string, bytes: number): void {
  if (bytes > LARGEST_FILE_MB * 2 ** 20)
    throw new InputError(name, new Described(`over ${LARGEST_FILE_MB} MB`), "Keep just what is needed in it.");
}
