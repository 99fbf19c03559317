export const TREE = {
  'versions/1/user.json': { rate: 10 },
  'versions/1/0/0/order.json': { open: true },
  'versions/1/1/0/plan.json': { price: 5 },
};

/** Reaches 1.0.0 and 1.1.0. */
export const EDIT = { 'versions/1/user.json': { rate: 20 } };

/** Reaches 1.1.0 only. */
export const OTHER_EDIT = { 'versions/1/1/0/plan.json': { price: 6 } };

export const BROKEN = { 'versions/1/1/0/user.json': '{\n  "rate": ,\n}\n' };

export function changedIn({ report, log }): string[] {
  if (!report) throw new Error(`The action wrote no report:\n${log}`);
  return report.changes.map(({ attribute }) => attribute).sort();
}
