import type { Definition } from "../layout/definition";
import { replication } from "./replication";
import { dataReview } from "./review";

export { dataReview, replication };

export const CENSUS_EXHIBITS: readonly Definition[] = [dataReview, replication];
