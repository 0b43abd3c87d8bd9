// A report's table of members as the rows of a census.
import { averageOf, spreadGrid, YOUNGEST_ENTRY } from "../../../core/census/spread";
import { groupBy, sameName } from "../../../core/collections";
import { totalOver } from "../../../core/money";
import { InputError } from "../../../core/input-error";
import { type Sex, SEXES } from "../../../core/liabilities/member";
import type { Grid } from "../../values/cells";
import type { GridSettings } from "./fields";
import { readPrintedGrid } from "./read-grid";
import { commas, tiedCells } from "./tie";

export const GRID_HEADINGS = [
  "ID",
  "Status",
  "Group",
  "Tier",
  "Sex",
  "Age",
  "Service",
  "Count",
  "Annual pay",
  "Annual benefit",
  "Contribution balance",
];

/** The rise from last year's pay to the coming year's. */
export type Raise = (member: { tier: string; sex: Sex; age: number; service: number }) => number;

export interface GridCensus {
  readonly rows: Grid;
  /** All that was assumed in making them. */
  readonly notes: readonly string[];
  readonly cautions: readonly string[];
}

/** The census's status for a deferred member who is owed just the balance. */
const REFUND_ONLY = "refund only";

function olderTiersOf({ olderTiers }: GridSettings): { name: string; from: number }[] {
  const older = (olderTiers?.split(";") ?? []).map((part) => {
    const [, name, from] = /^(.+) from (\d+)$/i.exec(part.trim()) ?? [];
    if (name) return { name: name.trim(), from: Number(from) };
    throw new InputError("olderTiers", olderTiers, "Write it as: Tier 2 from 10; Tier 1 from 18");
  });
  return older.sort((one, other) => other.from - one.from);
}

/** Refuses a tier that is not among those entered. Until one is entered, any name may be right. */
export function requireTiers(settings: GridSettings, tiers: readonly { readonly tier?: string }[]): void {
  const known = tiers.flatMap(({ tier }) => tier ?? []);
  const named = [
    { key: "tier", name: settings.tier },
    ...olderTiersOf(settings).map(({ name }) => ({ key: "olderTiers", name })),
  ] as const;
  const unknown = named.find(({ name }) => !known.some((each) => sameName(each, name)));
  if (unknown && known.length)
    throw new InputError(
      unknown.key,
      unknown.name,
      `No tier has that name. Add it first, or use one of these: ${known.join(", ")}.`,
    );
}

const SAME_PAY =
  "Every member has the same pay. Pay usually rises with service, so the accrued liability is likely to be low, perhaps by a tenth. Give a rise in pay for each year of service, which keeps the average.";

const rounded = (value: number, places: number): number => Number(value.toFixed(places));

export function gridCensus(name: string, table: string | Grid, settings: GridSettings, raise: Raise): GridCensus {
  const { status, group, men, payYear, balance, averageAge, averageService, average, payRise } = settings;
  const label = settings.label ?? `${settings.tier} ${status}`;
  const isActive = status === "active";
  const { cells, notes, cautions } = tiedCells(name, readPrintedGrid(name, table, isActive), settings);
  if (/thousands|\(\$?,?000s?\)/i.test(String(table)) && settings.amounts?.endsWith("totals"))
    throw new InputError("amounts", settings.amounts, "The table says that it is in thousands. Choose that.");
  const hasService = !!cells[0]!.service;
  if (isActive && !hasService && settings.service === undefined)
    throw new InputError("service", null, "The table has no bands of service. Give each member's.");
  if (isActive && !payYear) throw new InputError("payYear", null, "Say which year's pay the table has.");
  if (cells[0]!.amount === undefined && !(status === "deferred" && balance !== undefined))
    throw new InputError("average", null, "The table has counts alone. Give each member's yearly pay or benefit.");
  for (const key of hasService ? (["service"] as const) : (["averageService", "olderTiers"] as const))
    if (settings[key] !== undefined)
      throw new InputError(
        key,
        settings[key],
        `The table has ${hasService ? "" : "no "}bands of service. Leave it out.`,
      );
  const takesRise = isActive && hasService && average !== undefined;
  if (payRise !== undefined && !takesRise)
    throw new InputError(
      "payRise",
      payRise,
      "It is only for active members' counts by service, with no pay. Leave it out.",
    );

  const older = olderTiersOf(settings);
  const tierAt = (service: number): string => older.find(({ from }) => service >= from)?.name ?? settings.tier;
  const isRaised = isActive && payYear === "last year";
  const points = spreadGrid(cells, settings);
  const members = totalOver(cells, ({ count }) => count);
  const risen = (service: number): number => (1 + (payRise ?? 0)) ** service;
  const meanRise = payRise ? totalOver(points, ({ service, count }) => count * risen(service)) / members : 1;
  const ofAverage = (service: number): number => risen(service) / meanRise;
  let paid = 0;
  const rows = points.flatMap(({ cell: { amount }, age, service, count: both }) =>
    SEXES.flatMap((sex) => {
      const count = rounded(both * (sex === "male" ? men : 1 - men), 6);
      if (!count) return [];
      const years = hasService ? service : (settings.service ?? null);
      const tier = tierAt(service);
      const each = amount
        ? rounded(amount * ofAverage(service) * (isRaised ? 1 + raise({ tier, sex, age, service: years ?? 0 }) : 1), 2)
        : null;
      paid += count * (each ?? 0);
      const id = `${label} ${age}${hasService ? `/${service}` : ""}${sex === "male" ? "M" : "F"}`;
      const [pay, benefit] = isActive ? [each, null] : [null, each];
      return [
        [id, each === null ? REFUND_ONLY : status, group, tier, sex, age, years, count, pay, benefit, balance ?? null],
      ];
    }),
  );

  const printed = totalOver(cells, ({ count, amount = 0 }) => count * amount);
  const money = printed ? `, with $${commas(printed)} a year of ${isActive ? "pay" : "benefits"}` : "";
  const leans = averageAge !== undefined || averageService !== undefined;
  const spread = [
    `Each cell is spread ${leans ? "with a lean, to meet the average given," : "evenly"} over its whole ages`,
    hasService ? ` and years of service, with no entry before ${YOUNGEST_ENTRY} where the cell allows` : "",
    `. The average age is ${averageOf(points, "age").toFixed(1)}`,
    hasService ? `, and the average service ${averageOf(points, "service").toFixed(1)}.` : ".",
  ];
  const byTier = [...groupBy(points, ({ service }) => tierAt(service))].map(
    ([tier, own]) => `${commas(totalOver(own, ({ count }) => count))} in ${tier}`,
  );
  const longest = Math.max(...cells.map(({ service }) => service?.to ?? 0));
  const payAt = (service: number): string => `$${commas(average! * ofAverage(service))}`;
  return {
    rows,
    cautions: [...cautions, ...(takesRise && payRise === undefined ? [SAME_PAY] : [])].map(
      (caution) => `${label}: ${caution}`,
    ),
    notes: [
      `${label}: ${commas(members)} members${money}, in ${commas(rows.length)} rows.`,
      ...(older.length ? [`By tier, there are ${byTier.join(", ")}.`] : []),
      ...notes,
      ...(payRise ? [`Pay rises from ${payAt(0)} with no service to ${payAt(longest)} at ${longest} years.`] : []),
      spread.join(""),
      ...(isRaised ? [`A year of today's assumed salary increases raises the pay to $${commas(paid)}.`] : []),
    ],
  };
}
