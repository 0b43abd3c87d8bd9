// "One form for every table" in docs/provisions.md, step by step.
const { max, min } = Math;
const AXES = ["entryAge", "service", "fromNormal", "points", "age"];

/** A table may also be steps along its usual axis, or bands of service that hold steps by age. */
function rowsOf(table, usual) {
  return table.flatMap((row) => {
    if (row.rates) return row.rates.map(({ from, rate }) => ({ service: row.fromService, age: from, rate }));
    return row.from === undefined ? row : { [usual]: row.from, rate: row.rate };
  });
}

const startOf = (row, axis) => row[axis] ?? -Infinity;

function rowFor(rows, standing, isFactor) {
  for (const axis of AXES) {
    const first = isFactor ? min(...rows.map((row) => startOf(row, axis))) : -Infinity;
    const started = rows.filter((row) => startOf(row, axis) <= max(first, standing[axis]));
    const latest = max(...started.map((row) => startOf(row, axis)));
    rows = started.filter((row) => startOf(row, axis) === latest);
  }
  return rows.find((row) => row.sex) ?? rows[0];
}

function lookUp(table, standing, isFactor) {
  const rows = table.filter(({ sex }) => !sex || sex === standing.sex);
  const row = rowFor(rows, standing, isFactor);
  const axis = AXES.findLast((each) => row?.[each] !== undefined);
  if (!axis) return row?.rate;

  const before = AXES.slice(0, AXES.indexOf(axis));
  const later = rows.filter((other) => before.every((each) => other[each] === row[each]) && other[axis] > row[axis]);
  const next = rowFor(later, { ...standing, [axis]: min(...later.map((other) => other[axis])) }, isFactor);
  const between = row.between ?? (isFactor && ["age", "fromNormal"].includes(axis) ? "straight line" : "level");
  if (!next || between === "level") return row.rate;
  const part = max(0, standing[axis] - row[axis]) / (next[axis] - row[axis]);
  return between === "geometric" ? row.rate * (next.rate / row.rate) ** part : row.rate + part * (next.rate - row.rate);
}

export const rateIn = (table, usual, standing) => lookUp(rowsOf(table ?? [], usual), standing, false) ?? 0;

export const factorIn = (table, standing) => lookUp(rowsOf(table, "age"), standing, true);
