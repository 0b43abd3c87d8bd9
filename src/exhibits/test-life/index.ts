import type { Definition } from "../layout/definition";
import { testLife } from "./active";
import { testPension } from "./pension";

export const TEST_LIFE_EXHIBITS: readonly Definition[] = [testLife, testPension];
