import { analyse } from 'chardet';
import iconv from 'iconv-lite';
import { Refusal } from '../../model/refusal.ts';
import type { Book } from './table.ts';

const MARKS: [string, number[]][] = [
  ['utf-32le', [0xff, 0xfe, 0, 0]],
  ['utf-32be', [0, 0, 0xfe, 0xff]],
  ['utf-16le', [0xff, 0xfe]],
  ['utf-16be', [0xfe, 0xff]],
];

/** Code pages for Latin letters, the commonest first, each with the alphabets that are written in it. */
const WESTERN = ['äöüßéèàâçô', 'éèêëàâçîïôùûüœ', 'áéíóúñüºª¿¡', 'àèéìòù', 'áâãàçéêíóôõúºª', 'åäöæøé', 'áéíóúýþðæö'];
const CENTRAL = ['ąćęłńóśźż', 'áčďéěíňóřšťúůýžäľĺôŕ', 'áéíóöőúüű', 'ăâîşţ', 'čćđšž'];
const LATIN_PAGES: [string, string[]][] = [
  ['windows-1252', WESTERN],
  ['windows-1250', CENTRAL],
  ['iso-8859-2', CENTRAL],
  ['windows-1254', ['çğıİöşüâî']],
  ['windows-1257', ['ąčęėįšųūž', 'āčēģīķļņšūž']],
  ['macintosh', WESTERN],
  ['cp850', WESTERN],
];
const COMMON_SIGNS = '€£°–—’‘“”„«»…§\u00a0';
const SAMPLE_WORDS = 2000;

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

function latinScore(text: string, alphabets: string[]): number {
  const letters = text.match(/[^\p{ASCII}]/gu) ?? [];
  const fitting = (alphabet: string): number =>
    letters.filter((letter) => (alphabet + alphabet.toUpperCase() + COMMON_SIGNS).includes(letter)).length;
  const oddities = text.match(/\p{Ll}(?![A-Z])\p{Lu}|\p{L}[^\p{L}\p{ASCII}’–\u00a0]\p{L}|[\x80-\x9f\ufffd]/gu) ?? [];
  return Math.max(...alphabets.map(fitting)) - oddities.length;
}

/**
 * A list is mostly digits, and a detector that counts a language's syllables guesses wildly on it. So only the words
 * with special letters are judged, and for Latin script by which alphabet they spell.
 */
function guessCodePage(bytes: Uint8Array): string {
  const words: string[] = [];
  for (const [word] of iconv.decode(bytes, 'latin1').matchAll(/[@-~]{0,20}[\x80-\xff][@-~\x80-\xff]{0,200}/g)) {
    if (words.push(word) === SAMPLE_WORDS) break;
  }
  const joined = words.join(' ');
  const sample = iconv.encode(joined, 'latin1');
  const special = joined.replace(/[^\x80-\xff]/g, '').length;
  const inRuns = (joined.match(/[\x80-\xff]{3,}/g) ?? []).join('').length;
  const scores = LATIN_PAGES.map(([page, alphabets]) => latinScore(iconv.decode(sample, page), alphabets));
  const best = Math.max(...scores);
  const readable = (page: string): boolean =>
    iconv.encodingExists(page) && !iconv.decode(sample, page).includes('\ufffd');
  const otherScript = analyse(sample).find(
    ({ name }) => !/^(?:utf|ascii|iso-8859-[129]$|windows-125[0247])/i.test(name) && readable(name),
  );
  return inRuns > special / 2 && best < special * 0.9
    ? (otherScript?.name.toLowerCase() ?? 'windows-1251')
    : // Names from several countries fit no one alphabet, so the commonest page needs only to come close.
      LATIN_PAGES[scores[0] >= best * 0.85 ? 0 : scores.indexOf(best)][0];
}

function decodeAs(bytes: Uint8Array, encoding: string): string {
  if (iconv.encodingExists(encoding)) return iconv.decode(bytes, encoding);
  throw new Refusal(`"${encoding}" is not a known encoding. Try utf-8, windows-1252 or windows-1250.`);
}

type Decoded = { text: string } & Pick<Book, 'guessedEncoding'>;

function decodeUnmarked(bytes: Uint8Array, name: string): Decoded {
  const text = decodeAs(bytes, name);
  const example = /\p{L}{0,15}[^\p{ASCII}]\p{L}{0,15}/u.exec(
    text.slice(Math.max(0, text.search(/[^\p{ASCII}]/u) - 15)),
  )?.[0];
  return { text, guessedEncoding: example ? { name, example } : null };
}

export function decodeText(bytes: Uint8Array, chosen?: string): Decoded {
  const known = MARKS.find(([, mark]) => startsWith(bytes, mark))?.[0] ?? unmarkedUtf16(bytes);
  if (known) return { text: decodeAs(bytes, known), guessedEncoding: null };
  if (chosen) return decodeUnmarked(bytes, chosen);
  try {
    return { text: new TextDecoder('utf-8', { fatal: true }).decode(bytes), guessedEncoding: null };
  } catch {
    const lenient = new TextDecoder().decode(bytes);
    const broken = lenient.indexOf('\ufffd');
    const start = lenient.slice(0, 1_000_000);
    if ((start.match(/[^\p{ASCII}\ufffd]/gu)?.length ?? 0) > 2 * (start.match(/\ufffd/g)?.length ?? 1)) {
      const line = lenient.slice(0, broken).split('\n').length;
      throw new Refusal(
        `Line ${line} has a letter that is not UTF-8, unlike the rest. Retype it and save the file again.`,
      );
    }
    return decodeUnmarked(bytes, guessCodePage(bytes));
  }
}
