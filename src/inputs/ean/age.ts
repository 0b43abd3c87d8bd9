import type { Bounds } from "../../core/bounds";
import { OLDEST_AGE } from "../../core/life/mortality";

export const AGE: Bounds = {
  min: 0,
  max: OLDEST_AGE,
  whole: true,
  remedy: `Enter a whole age from 0 to ${OLDEST_AGE}.`,
};
