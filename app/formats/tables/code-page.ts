import { analyse } from 'chardet';
import iconv from 'iconv-lite';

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

/** Other alphabets, each with its most frequent letters. */
const ALPHABET_PAGES: [string, RegExp][] = [
  ['windows-1251', /[оеаинтсрвлкуі]/giu],
  ['koi8-r', /[оеаинтсрвлку]/giu],
  ['windows-1253', /[αάοόιίεέτσνηήρυκ]/giu],
];
/** Two-byte pages, each with the bytes of its everyday characters. Korean's are a part of Chinese's, so it goes first. */
const WIDE_PAGES: [string, RegExp][] = [
  ['euc-kr', /^(?:[\xb0-\xc8][\xa1-\xfe]|[@-~])+$/],
  ['gbk', /^(?:[\xa1\xa3\xb0-\xd7][\xa1-\xfe]|[@-~])+$/],
  ['shift_jis', /^(?:[\x81-\x83\x88-\x98][@-\xfc]|[@-~])+$/],
  ['big5', /^(?:[\xa4-\xc6][@-~\xa1-\xfe]|[@-~])+$/],
];
const SAMPLE_WORDS = 2000;
/** With fewer letters than this, counting a language's syllables is guesswork. */
const ENOUGH_FOR_DETECTOR = 300;

const count = (text: string, pattern: RegExp): number => text.match(pattern)?.length ?? 0;

function latinScore(text: string, alphabets: string[]): number {
  const letters = text.match(/\P{ASCII}/gu) ?? [];
  const fitting = (alphabet: string): number =>
    letters.filter((letter) => (alphabet + alphabet.toUpperCase() + COMMON_SIGNS).includes(letter)).length;
  const oddities = /\p{Ll}(?![A-Z])\p{Lu}|\p{L}[^\p{L}\p{ASCII}’–\u00a0]\p{L}|[\x80-\x9f\ufffd]/gu;
  return Math.max(...alphabets.map(fitting)) - count(text, oddities);
}

/** By the share of words that are well formed in each page. `words` hold one byte in each character. */
function otherScript(words: string[], sample: Buffer): string {
  const [detected] = sample.length < ENOUGH_FOR_DETECTOR ? [] : analyse(sample);
  const isOther = detected && !/^(?:utf|ascii|iso-8859-[129]$|windows-125[0247])/i.test(detected.name);
  if (isOther && detected.confidence >= 30 && iconv.encodingExists(detected.name)) return detected.name.toLowerCase();
  const share = (all: string[], pattern: RegExp): number =>
    all.filter((word) => pattern.test(word)).length / all.length;
  const scores = [
    ...ALPHABET_PAGES.map(([page, frequent]) => {
      const text = iconv.decode(sample, page);
      const cased = share(text.split(' '), /^«?(?:\p{Lu}?\p{Ll}+|\p{Lu}+)»?$|^№$/u);
      return { page, score: cased + count(text, frequent) / text.length };
    }),
    ...WIDE_PAGES.map(([page, everyday]) => ({ page, score: share(words, everyday) * 1.5 })),
  ];
  return scores.reduce((best, next) => (next.score > best.score ? next : best)).page;
}

/**
 * A list is mostly digits, and a general detector guesses wildly on it. So only the words with special letters are
 * judged, and for Latin script by which alphabet they spell.
 */
export function guessCodePage(bytes: Uint8Array): string {
  const words: string[] = [];
  for (const [word] of iconv.decode(bytes, 'latin1').matchAll(/[@-~]{0,20}[\x80-\xff][@-~\x80-\xff]{0,200}/g)) {
    if (words.push(word) === SAMPLE_WORDS) break;
  }
  const sample = iconv.encode(words.join(' '), 'latin1');
  const letters = words.join('');
  const special = count(letters, /[\x80-\xff]/g);
  const scores = LATIN_PAGES.map(([page, alphabets]) => latinScore(iconv.decode(sample, page), alphabets));
  const best = Math.max(...scores);
  // In Latin script most letters of a word are plain ones.
  if (special >= 4 && special > letters.length * (best < special * 0.9 ? 0.45 : 0.85))
    return otherScript(words, sample);
  // Names from several countries fit no one alphabet, so the commonest page needs only to come close.
  return LATIN_PAGES[scores[0] >= best * 0.85 ? 0 : scores.indexOf(best)][0];
}
