import { Refusal } from '../../model/refusal.ts';
import { unpackArchive } from './archive.ts';
import { decodeText, startsWith } from './decode.ts';
import { readDelimited } from './delimited.ts';
import { checkFileSize, type Book, type Sheet } from './table.ts';
import type { Inflate } from './zip.ts';

const ZIP = [0x50, 0x4b, 3, 4];
const OLD_EXCEL = [0xd0, 0xcf, 0x11, 0xe0];
const NOT_A_LIST = /^\s*(?:%PDF|\{\s*"|\[\s*\{|\{\\rtf)|\0[^]*\0[^\0]/;

async function workbookOf(content: Uint8Array | string, inflate: Inflate): Promise<Book> {
  try {
    const source = typeof content !== 'string' && startsWith(content, ZIP) ? unpackArchive(content, inflate) : content;
    // The library takes longer to load than most CSV files take to read.
    const { readWorkbook } = await import('./workbook.ts');
    return { sheets: readWorkbook(source), separator: null, guessedEncoding: null };
  } catch (error) {
    if (error instanceof Refusal) throw error;
    throw new Refusal(
      /password|encrypt/i.test(String(error))
        ? 'The workbook is protected by a password. Save a copy without one.'
        : 'The file is damaged, or is not a workbook. Open it in your spreadsheet program and save it again as XLSX or CSV.',
    );
  }
}

async function bookOf(bytes: Uint8Array, inflate: Inflate, encoding?: string): Promise<Book> {
  if (startsWith(bytes, ZIP) || startsWith(bytes, OLD_EXCEL)) return workbookOf(bytes, inflate);
  const { text, guessedEncoding } = decodeText(bytes, encoding);
  const start = text.slice(0, 2000);
  if (/^\s*<(?:\?xml|!doctype|html|table|meta)/i.test(start))
    return { ...(await workbookOf(text, inflate)), guessedEncoding };
  if (NOT_A_LIST.test(start) || (start.match(/[^\P{Cc}\s]/gu)?.length ?? 0) > 2 + start.length / 50) {
    throw new Refusal('The file is not a list of rows and columns. Choose a CSV, TSV, XLSX, XLS or ODS file.');
  }
  const { rows, separator } = readDelimited(text);
  return { sheets: [{ name: '', rows }], separator, guessedEncoding };
}

/** A CSV file that was opened with the wrong separator, and saved, has each whole line in its first cell. */
function unwrapped({ name, rows }: Sheet): Sheet {
  const isOneColumn = rows.every((row) => row.every((cell, column) => column === 0 || cell === ''));
  const first = String(rows.find((row) => row.length > 0)?.[0]);
  if (!isOneColumn || !/([,;|\t])[^ ].*\1/.test(first)) return { name, rows };
  return { name, rows: readDelimited(rows.map(([line = '']) => line).join('\n')).rows };
}

/** Goes by a file's content, never its name. Any bytes give a book with something in it, or a `Refusal`. */
export async function readBook(bytes: Uint8Array, inflate: Inflate, encoding?: string): Promise<Book> {
  checkFileSize(bytes.length);
  const book = await bookOf(bytes, inflate, encoding);
  const sheets = book.sheets.map(unwrapped).filter(({ rows }) => rows.some((row) => row.length > 0));
  if (sheets.length === 0)
    throw new Refusal('The file is empty. Choose a file with a header and a row for each entry.');
  return { ...book, sheets };
}
