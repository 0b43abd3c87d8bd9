import type { Definition } from "../layout/definition";

export const CENSUS_EXHIBITS: readonly Definition[] = [];
