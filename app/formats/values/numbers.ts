export type DecimalMark = '.' | ',';

/** A figure and the words around it: `120 kg`, `CHF 1.25`, `25%`. */
export interface Amount {
  value: number;
  /** Lower case; empty for a bare number. */
  unit: string;
}

const LONGEST = 80;
const PLAIN = /^-?\d{1,15}(?:\.\d{1,2})?$/;
const FIGURE = /^([\p{L}\p{Sc}]{0,3}) ?([+-]?) ?([\d.,](?:[\d.,' ]*\d)?)(?:[.,]-?)?(e[+-]?\d{1,3})? ?(.*)$/u;
const CURRENCY = /^(?:[a-z]{0,2}\p{Sc}|chf|eur|usd|gbp|fr|kr)?$/u;
const UNIT = /^(?:[\p{L}\p{Sc}%][\p{L}\p{Sc}./ ]*[23]?)?$/u;
const GROUPED_OR_DECIMAL = /^[1-9]\d{0,2}[.,]\d{3}$/;
const WRITTEN: Record<DecimalMark, RegExp> = {
  '.': /^(?:\d*|[1-9]\d{0,2}(?:[,' ]\d{3})+|[1-9]\d?(?:,\d\d)+,\d{3})(?:\.\d+)?$/,
  ',': /^(?:\d*|[1-9]\d{0,2}(?:[.' ]\d{3})+)(?:,\d+)?$/,
};

/** Full-width digits, typographic signs and every kind of space become their keyboard forms. */
export function plainText(text: string): string {
  const plain = /^[ -~]*$/.test(text)
    ? text
    : text
        .replace(/[’‘´`′]/g, "'")
        .replace(/[”“″]/g, '"')
        .replace(/[º˚]/g, '°')
        .normalize('NFKC')
        .replace(/[−‐‑‒–—]/g, '-');
  return plain.replace(/\s+/g, ' ').trim().toLowerCase();
}

/** Accountants write -5 as `(5)` or `5-`. */
export const withLeadingMinus = (text: string): string => text.replace(/^\((.*)\)$/, '-$1').replace(/^(.*\d)-$/, '-$1');

function partsOf(text: string): { sign: string; digits: string; exponent: string; unit: string } | null {
  if (text.length > LONGEST) return null;
  const [, before, sign, digits, exponent = '', after] = FIGURE.exec(withLeadingMinus(plainText(text))) ?? [];
  if (!digits || !/\d/.test(digits) || !CURRENCY.test(before) || !UNIT.test(after)) return null;
  return { sign, digits, exponent, unit: after.replace(/\.$/, '') || before };
}

function markOfDigits(digits: string): DecimalMark | 'unsure' | null {
  if (GROUPED_OR_DECIMAL.test(digits)) return 'unsure';
  const point = WRITTEN['.'].test(digits);
  return point === WRITTEN[','].test(digits) ? null : point ? '.' : ',';
}

/** The decimal mark that a figure proves; `'unsure'` for `1,234`; `null` when it tells nothing. */
export function decimalMarkOf(text: string): DecimalMark | 'unsure' | null {
  if (PLAIN.test(text)) return text.includes('.') ? '.' : null;
  const parts = partsOf(text);
  return parts && markOfDigits(parts.digits);
}

/** `mark` settles only what the text leaves open (`1,234`); without it such a figure is not read. */
export function readAmount(text: string, mark?: DecimalMark): Amount | null {
  if (PLAIN.test(text)) return { value: Number(text) + 0, unit: '' };
  const parts = partsOf(text);
  if (!parts) return null;
  const proven = markOfDigits(parts.digits);
  const decimal = proven === 'unsure' ? mark : (proven ?? '.');
  if (!decimal || !WRITTEN[decimal].test(parts.digits)) return null;
  const bare = parts.digits.replace(decimal === '.' ? /[,' ]/g : /[.' ]/g, '').replace(',', '.');
  const value = Number(parts.sign + bare + parts.exponent);
  return Number.isFinite(value) ? { value: value + 0, unit: parts.unit } : null;
}

/** A number with no unit beside it: `1.234,5`, `1,234.5`, `1'234.5`. */
export function readNumber(text: string, mark?: DecimalMark): number | null {
  const amount = readAmount(text, mark);
  return amount?.unit === '' ? amount.value : null;
}
