// Members as a pension system would export them: its own headings and codes, monthly amounts, compact dates, padded IDs,
// and a placeholder in every field that does not apply.
import { dateParts } from "../../src/core/calendar";

export const SYSTEM_HEADINGS = [
  ...["EMPL_ID", "EMPL_NM", "MBR_STS", "GNDR_CD", "DT_OF_BIRTH", "ORIG_HIRE_DT", "EMP_GRP", "PLN_TR", "SVC_CR"],
  ...["MTH_SAL", "EE_CNTRB_BAL", "MTH_BEN_AMT", "SPS_BIRTH_DT", "RECIP_IND"],
];
const STATUS_CODES = { active: "1", deferred: "TRM", retired: "RTD", disabled: "DSB", beneficiary: "SRV" };

function compact(date) {
  const { year, month, day } = dateParts(date);
  return String(year * 10_000 + month * 100 + day);
}

export function systemRow(member, width = 7) {
  const monthly = (amount) => (amount === undefined ? "0.00" : String(amount / 12));
  return [
    member.id.replace(/\D/g, "").padStart(width, "0"),
    `"Madeup, Pat"`,
    member.code ?? STATUS_CODES[member.status],
    member.sex === "male" ? 1 : 2,
    compact(member.birth),
    member.hire === undefined ? "00/00/0000" : compact(member.hire),
    member.group.toUpperCase(),
    `T${member.tier.at(-1)}`,
    member.service ?? "0.00",
    monthly(member.pay),
    member.balance ?? "0.00",
    monthly(member.benefit),
    member.status === "active" ? "1900-01-01" : "9999-12-31",
    member.reciprocal === undefined ? "NULL" : member.reciprocal ? "Y" : "N",
  ];
}

export const csvFile = (rows, name = "export.csv") => ({
  name,
  bytes: new TextEncoder().encode(rows.map((row) => [row].flat().join(",")).join("\r\n")),
});

export const systemExport = (members, name) =>
  csvFile(["Annual extract", SYSTEM_HEADINGS, ...members.map((member) => systemRow(member))], name);
