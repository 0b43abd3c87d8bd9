export { CENSUS_COLUMNS } from "./columns";
export { type Census, type CensusSetting, censusOf, readingCensus } from "./members";
export { soundMembers } from "./refusals";
