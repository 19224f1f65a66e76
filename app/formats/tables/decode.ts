import iconv from 'iconv-lite';
import { Refusal } from '../../model/refusal.ts';
import { guessCodePage } from './code-page.ts';
import type { Book } from './table.ts';

const MARKS: [string, number[]][] = [
  ['utf-32le', [0xff, 0xfe, 0, 0]],
  ['utf-32be', [0, 0, 0xfe, 0xff]],
  ['utf-16le', [0xff, 0xfe]],
  ['utf-16be', [0xfe, 0xff]],
];
const UTF8_OR_STRAY = /([\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3})|[\x80-\xff]/g;

type Decoded = { text: string } & Pick<Book, 'guessedEncoding'>;

export function startsWith(bytes: Uint8Array, mark: number[]): boolean {
  return mark.every((byte, index) => bytes[index] === byte);
}

/** Digits, separators and line ends put a zero in every other byte of UTF-16. */
function unmarkedUtf16(bytes: Uint8Array): string | undefined {
  const start = bytes.subarray(0, 2000);
  const zeros = [0, 0];
  start.forEach((byte, index) => (zeros[index % 2] += Number(byte === 0)));
  if (Math.max(...zeros) < start.length / 10 || Math.min(...zeros) > Math.max(...zeros) / 4) return undefined;
  return zeros[1] > zeros[0] ? 'utf-16le' : 'utf-16be';
}

/** With the word around the letter at `index`, to check the guess by. */
function guessed(text: string, name: string, index: number): Decoded {
  const before = /\p{L}*$/u.exec(text.slice(Math.max(0, index - 15), index))?.[0] ?? '';
  const example = before + (/^.\p{L}*/u.exec(text.slice(index, index + 15))?.[0] ?? '');
  return { text, guessedEncoding: index < 0 ? null : { name, example } };
}

/** A UTF-8 file that was edited in an older program has a few letters in Windows's code page. */
function mendUtf8(bytes: Uint8Array): Decoded {
  const toUtf8 = (stray: string): string =>
    iconv.decode(iconv.encode(iconv.decode(iconv.encode(stray, 'latin1'), 'windows-1252'), 'utf-8'), 'latin1');
  const mended = iconv.decode(bytes, 'latin1').replace(UTF8_OR_STRAY, (found, sound) => sound ?? toUtf8(found));
  const text = iconv.decode(iconv.encode(mended, 'latin1'), 'utf-8');
  return guessed(text, 'utf-8', iconv.decode(bytes, 'utf-8').indexOf('\ufffd'));
}

function decodeAs(bytes: Uint8Array, name: string): Decoded {
  if (/^utf-?8$/i.test(name)) return mendUtf8(bytes);
  if (!iconv.encodingExists(name))
    throw new Refusal(`"${name}" is not a known encoding. Try utf-8, windows-1252 or windows-1250.`);
  const text = iconv.decode(bytes, name);
  return guessed(text, name, text.search(/\P{ASCII}/u));
}

export function decodeText(bytes: Uint8Array, chosen?: string): Decoded {
  const marked = MARKS.find(([, mark]) => startsWith(bytes, mark))?.[0] ?? unmarkedUtf16(bytes);
  if (marked) return { text: iconv.decode(bytes, marked), guessedEncoding: null };
  if (chosen) return decodeAs(bytes, chosen);
  try {
    return { text: new TextDecoder('utf-8', { fatal: true }).decode(bytes), guessedEncoding: null };
  } catch {
    const start = new TextDecoder('utf-8', { ignoreBOM: true }).decode(bytes.subarray(0, 1_000_000));
    const [sound, broken] = [/[^\p{ASCII}\ufffd]/gu, /\ufffd/g].map((pattern) => start.match(pattern)?.length ?? 0);
    return decodeAs(bytes, start[0] === '\ufeff' || sound > 2 * broken ? 'utf-8' : guessCodePage(bytes));
  }
}
