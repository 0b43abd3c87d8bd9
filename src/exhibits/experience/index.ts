import type { Definition } from "../layout/definition";

export const EXPERIENCE_EXHIBITS: readonly Definition[] = [];
