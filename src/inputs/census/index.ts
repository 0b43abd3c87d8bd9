export { CENSUS_COLUMNS } from "./columns";
export { type Census, censusOf, soundMembers } from "./members";
