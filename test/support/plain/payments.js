// Lists of payments. Each is `{ at, amount }`, in years from today, and is `late` if it belongs to the year that ends then.
const { max } = Math;

export const span = (from, to) => Array.from({ length: max(0, to - from) }, (_, index) => from + index);
export const total = (list, term = (item) => item) => list.reduce((sum, item) => sum + term(item), 0);
export const product = (list, term) => list.reduce((result, item) => result * term(item), 1);

export const times = (payments, chance) =>
  chance ? payments.map(({ at, late, amount }) => ({ at, late, amount: amount * chance })) : [];

export const presentValue = (payments, rate, from = 0) =>
  total(payments, ({ at, amount }) => amount / (1 + rate) ** (at - from));
