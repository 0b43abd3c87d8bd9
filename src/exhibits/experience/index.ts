import type { Definition } from "../layout/definition";
import { returnAssumption } from "./return-assumption";
import { experienceStudy } from "./study";

export { experienceStudy, returnAssumption };

export const EXPERIENCE_EXHIBITS: readonly Definition[] = [experienceStudy, returnAssumption];
