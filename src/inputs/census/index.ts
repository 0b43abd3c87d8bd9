export { CENSUS_COLUMNS } from "./columns";
export { type Census, type CensusSetting, censusOf, soundMembers } from "./members";
