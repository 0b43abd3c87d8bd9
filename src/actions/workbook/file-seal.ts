// The seal on a file that this build left with nothing to refresh, and nothing to report but its open questions.
import { BUILD_ID } from "../../workbook/build-id";
import { Package } from "../../workbook/xlsx/package";
import type { OpenQuestion } from "../plan/reasons";

const UP_TO_DATE = `Up to date, by Pension Funding ${BUILD_ID}. Open questions: `;

export function upToDateSeal(questions: readonly OpenQuestion[] = []): string {
  const escaped = (character: string): string => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
  return UP_TO_DATE + JSON.stringify(questions).replace(/[^ -~]/g, escaped);
}

/** Undefined unless the file has that seal. None of its parts is unpacked. */
export function questionsIfUpToDate(file: Uint8Array): OpenQuestion[] | undefined {
  const { seal } = Package.open(file);
  return seal?.startsWith(UP_TO_DATE) ? (JSON.parse(seal.slice(UP_TO_DATE.length)) as OpenQuestion[]) : undefined;
}
