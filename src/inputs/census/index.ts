export { CENSUS_COLUMNS } from "./columns";
export { type Census, censusOf, membersOf, soundMembers } from "./members";
