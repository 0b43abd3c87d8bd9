import type { PartPage } from "../valuation/part";
import type { Risk } from "./shared";

export function simulationPages(risk: Risk): PartPage[] {
  return risk ? [] : [];
}
