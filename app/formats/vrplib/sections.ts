import { Refusal } from '../../model/refusal.ts';

export interface Row {
  line: number;
  values: number[];
}

/** A VRPLIB file as written: `NAME : value` fields, and sections of rows of numbers. */
export interface VrplibText {
  fields: Map<string, { line: number; text: string }>;
  sections: Map<string, { line: number; rows: Row[] }>;
}

export function refusalAt(line: number, cause: string): Refusal {
  return new Refusal(`Line ${line}: ${cause}`);
}

export function quoted(text: string): string {
  return JSON.stringify(text.length > 40 ? `${text.slice(0, 40)}…` : text);
}

export function splitSections(text: string): VrplibText {
  const file: VrplibText = { fields: new Map(), sections: new Map() };
  let rows: Row[] | null = null;
  let line = 0;
  for (const [raw] of text.matchAll(/[^\r\n]*(?:\r\n?|\n|$)/g)) {
    line++;
    const content = raw.trim();
    if (content === 'EOF') break;
    if (content === '' || content.startsWith('#')) continue;
    const [, name, rest] = /^([A-Z_][A-Z_0-9]*)\s*:?(.*)$/s.exec(content) ?? [];
    if (name && name !== 'COMMENT' && (file.fields.has(name) || file.sections.has(name))) {
      throw refusalAt(line, `${name} is given twice. Remove one of them.`);
    }
    if (name?.endsWith('_SECTION')) file.sections.set(name, { line, rows: (rows = []) });
    else if (name && content.includes(':')) file.fields.set(name, { line, text: rest.trim() });
    else if (rows) rows.push({ line, values: content.split(/\s+/).map((word) => numberAt(line, word)) });
    else throw refusalAt(line, `${quoted(content)} is neither "NAME : value" nor in a section. Is this a VRPLIB file?`);
  }
  return file;
}

export function numberAt(line: number, word: string): number {
  const value = word === '' ? NaN : Number(word);
  if (Math.abs(value) <= 1e12) return value;
  throw refusalAt(line, `${quoted(word)} is not a number up to 10^12. Correct or remove it.`);
}
