import type { Definition } from "../layout/definition";

export const LIABILITY_EXHIBITS: readonly Definition[] = [];
