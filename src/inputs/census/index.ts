export { CENSUS_COLUMNS } from "./columns";
export { type Census, type CensusSetting, censusOf, readingCensus, soundMembers } from "./members";
