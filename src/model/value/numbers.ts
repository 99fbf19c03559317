import { ExactNumber } from './value.js';

/**
 * One spelling for each decimal value: its digits without outer zeros, and a
 * power of ten.
 */
export function canonicalNumber(text: string): string {
  const [, sign, whole = '', fraction = '', power = '0'] =
    /^([-+]?)(\d*)\.?(\d*)(?:e(.+))?$/i.exec(text) ?? [];
  const digits = (whole + fraction).replace(/^0+/, '');
  let end = digits.length;
  while (digits[end - 1] === '0') end--;
  if (end === 0) return '0';
  const exponent =
    BigInt(power) + BigInt(digits.length - end - fraction.length);
  return `${sign === '-' ? '-' : ''}${digits.slice(0, end)}e${exponent}`;
}

/** Reads a decimal number as JSON or YAML spells it, and loses no digit. */
export function readNumber(text: string): number | ExactNumber {
  const number = Number(text);
  if (text.length < 16 && !/e/i.test(text)) return number;
  if (
    Number.isFinite(number) &&
    canonicalNumber(String(number)) === canonicalNumber(text)
  ) {
    return number;
  }
  const json = text
    .replace(/^\+/, '')
    .replace(/^(-?)0*(?=\d)/, '$1')
    .replace(/^(-?)\./, '$10.')
    .replace(/\.(?!\d)/, '');
  return new ExactNumber(json);
}
