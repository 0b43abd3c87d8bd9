import type { Definition } from "../layout/definition";

export const TEST_LIFE_EXHIBITS: readonly Definition[] = [];
