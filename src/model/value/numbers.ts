import { ExactNumber } from './value.js';

// The groups are the sign, the whole part, the fraction and the power of ten.
const DECIMAL = /^([-+]?)(\d*)\.?(\d*)(?:e(.+))?$/i;

// A double holds any decimal number of up to this many digits.
const SAFE_DIGITS = 15;

/**
 * One spelling for each decimal value: its digits without outer zeros, and a
 * power of ten. Both `1.50` and `0.15e1` give `15e-1`.
 */
export function canonicalNumber(text: string): string {
  const [, sign, whole = '', fraction = '', power = '0'] =
    DECIMAL.exec(text) ?? [];
  const digits = (whole + fraction).replace(/^0+/, '');
  let end = digits.length;
  while (digits[end - 1] === '0') end--;
  if (end === 0) return '0';

  const trailingZeros = digits.length - end;
  const exponent = BigInt(power) + BigInt(trailingZeros - fraction.length);
  return `${sign === '-' ? '-' : ''}${digits.slice(0, end)}e${exponent}`;
}

/** YAML allows `+1`, `007`, `.5` and `1.`, and JSON does not. */
function jsonSpelling(text: string): string {
  return text
    .replace(/^\+/, '')
    .replace(/^(-?)0*(?=\d)/, '$1')
    .replace(/^(-?)\./, (_, sign: string) => `${sign}0.`)
    .replace(/\.(?!\d)/, '');
}

/** Reads a decimal number as JSON or YAML spells it, and loses no digit. */
export function readNumber(text: string): number | ExactNumber {
  const number = Number(text);
  if (text.length <= SAFE_DIGITS && !/e/i.test(text)) return number;

  const isExact =
    Number.isFinite(number) &&
    canonicalNumber(String(number)) === canonicalNumber(text);
  return isExact ? number : new ExactNumber(jsonSpelling(text));
}
