// Finds the date in a changelog's heading, and writes another in its form.

const MONTHS = [
  'January',
  'February',
  'March',
  'April',
  'May',
  'June',
  'July',
  'August',
  'September',
  'October',
  'November',
  'December',
];

const shortName = (month: string): string => month.slice(0, 3);
const shortOrLong = (month: string): string =>
  `${shortName(month)}(?:${month.slice(3)})?`;

// Matches `Jan` and `January`.
const MONTH = `(?:${MONTHS.map(shortOrLong).join('|')})`;
// Matches `2024-01-31`, also with dots or slashes.
const YEAR_FIRST = String.raw`\d{4}([-/.])\d\d\1\d\d`;
// Matches `31 Jan 2024`.
const DAY_FIRST = String.raw`\d\d? ${MONTH},? \d{4}`;
// Matches `January 31st, 2024`.
const MONTH_FIRST = String.raw`${MONTH} \d\d?(?:st|nd|rd|th)?,? \d{4}`;
// Matches the `31` or `31st` of a date.
const DAY = /\b\d\d?(?:st|nd|rd|th)?\b/;

export const DATE = new RegExp(`${YEAR_FIRST}|${DAY_FIRST}|${MONTH_FIRST}`);

/** Writes a YYYY-MM-DD date in the form of `example`. */
export function dateLike(example: string, date: string): string {
  const [year = '', month = '', day = ''] = date.split('-');
  if (/^\d{4}/.test(example)) {
    const separator = example.charAt(4);
    return [year, month, day].join(separator);
  }

  const monthName = MONTHS[Number(month) - 1] ?? '';
  const hasLongName = MONTHS.some((name) => example.includes(name));
  return example
    .replace(/\d{4}$/, year)
    .replace(DAY, String(Number(day)))
    .replace(new RegExp(MONTH), hasLongName ? monthName : shortName(monthName));
}
