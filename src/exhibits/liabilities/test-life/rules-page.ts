import type { PageSpec } from "../../../layout/definition";
import { inputTable } from "../../../layout/input-table";
import { footnotes } from "../../../layout/prose";
import { working } from "../../../layout/table";
import { type Life, MEMBER_PAGE } from "./member-page";

const LISTS = {
  eligibility: {
    heading: "Condition",
    spans: {},
    note: "A member may retire on meeting all that any one condition gives.",
  },
  pensions: {
    heading: "Rule",
    spans: { on: 2 },
    note: "The greatest pension that applies is paid, and a rule's column is empty at an age at which it does not apply. A rule for disability, or for death, applies whatever the cause. With no pension, the refund is paid.",
  },
  lumpSums: {
    heading: "Lump sum",
    spans: { on: 2 },
    note: "Where a death brings no pension, the greatest of the refund and the lump sums that are paid instead is paid. The greatest lump sum that is paid as well is added to either.",
  },
};

/** The tier's lists of rules, numbered as the workings name them. A tier with none has no such page. */
export function rulesPages(life: Life): PageSpec[] {
  const names = (Object.keys(LISTS) as (keyof typeof LISTS)[]).filter((name) => life[name].length);
  if (!names.length) return [];
  const lists = names.map((name) =>
    inputTable<{ key: string }>(name, {
      items: life[name],
      spans: LISTS[name].spans,
      columns: [working("number", LISTS[name].heading, "count", undefined, (_, index) => index + 1)],
    }),
  );
  return [
    {
      ...MEMBER_PAGE,
      roundingNote: undefined,
      key: "rules",
      sheetName: "Test life rules",
      title: "Test life: the tier's rules",
      widths: [12, 14, 11, 11, 11, 10, 10, 13, 10, 9],
      valueColumn: 1,
      sections: [...lists, footnotes(Object.fromEntries(names.map((name) => [name, LISTS[name].note])))],
    },
  ];
}
