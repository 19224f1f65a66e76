import { columnLetter, type Cell } from '../tables/table.ts';
import type { Choices } from './choices.ts';
import { fitOf, shareOf } from './content.ts';
import { FIELDS, FIELDS_OF, isLoad, titleOf, type Field, type ListKind, type Role } from './fields.ts';
import { quote, type Findings } from './findings.ts';
import { fillFromContent } from './guess-columns.ts';
import { parseHeader } from './headers/parse-header.ts';
import { meaningsOf, type Meaning } from './headers/recognise.ts';
import { exactly, NUMBER } from './headers/words.ts';
import type { Table } from './layout.ts';
import { sampleOf } from './lines.ts';

const LEAST_FIT = { sure: 0, likely: 0.3, loose: 0.95 };
const SECOND: Partial<Record<Field, Field>> = { from: 'from2', until: 'until2', windows: 'windows2' };
const BARE_NUMBER = exactly(NUMBER);

/** The columns of a list while their roles are decided: `undefined` is not yet, `null` is not used. */
export interface Mapping {
  kind: ListKind;
  headers: string[];
  /** For each column, its cells in some of the rows. */
  samples: Cell[][];
  roles: (Role | null | undefined)[];
  findings: Findings;
}

type Candidate = Meaning & { column: number };

function candidatesFor({ kind, headers, samples }: Mapping, column: number): Candidate[] {
  const fitting = meaningsOf(headers[column], kind).flatMap((meaning): Candidate[] => {
    const { tier, rank, role } = meaning;
    const fit = fitOf(role.field, headers[column], samples[column]);
    // An empty column gives way to one with the same meaning that is filled.
    if (fit === null) return tier === 'loose' ? [] : [{ ...meaning, column, rank: rank + 1000 }];
    if (fit < LEAST_FIT[tier] || (role.field === 'id' && tier === 'loose' && fit < 1)) return [];
    // X and Y may be metres, beside other columns that hold degrees.
    const inMetres =
      FIELDS[role.field].type === 'coordinate' && shareOf(samples[column], (text) => /^-?\d{4}/.test(text)) > 0.5;
    return [{ ...meaning, column, rank: rank + (inMetres ? 500 : 0) }];
  });
  return isHouseNumber(headers, samples, column)
    ? [{ role: { field: 'houseNumber' }, tier: 'sure', rank: 0, column }]
    : fitting;
}

/** "No." is a house number beside streets that have none, unless it counts the rows. */
function isHouseNumber(headers: string[], samples: Cell[][], column: number): boolean {
  if (!parseHeader(headers[column]).compact.some((form) => BARE_NUMBER.test(form))) return false;
  const rises = samples[column].every((cell, row, cells) => row === 0 || Number(cell) > Number(cells[row - 1]));
  const steps = rises ? (column === 0 ? [] : [-1, 1]) : [-3, -2, -1, 1, 2];
  return steps
    .map((step) => column + step)
    .some(
      (beside) =>
        meaningsOf(headers[beside] ?? '', 'orders')[0]?.role.field === 'address' &&
        shareOf(samples[beside], (text) => /\d/.test(text)) < 0.2,
    );
}

/** Two columns with an equal claim and different cells: figures are asked about, and of texts the first is taken. */
function settleRivals({ kind, headers, samples, findings }: Mapping, first: number, rival: Candidate): void {
  const { role, column } = rival;
  const isTwin = headers[first].toLowerCase() === headers[column].toLowerCase();
  if ((!isTwin && !isLoad(role.field)) || samples[first].every((cell, row) => cell === samples[column][row])) return;
  const options = [first, column].map((chosen, index, both) => ({
    label: `Column ${columnLetter(chosen)}, ${quote(headers[chosen])}`,
    choices: { roles: { [chosen]: role, [both[1 - index]]: null } },
  }));
  const isText = ['text', 'code'].includes(FIELDS[role.field].type);
  const added = isLoad(role.field)
    ? [{ label: 'Both, added up', choices: { roles: { [first]: role, [column]: role } } }]
    : [];
  findings.questions.push({
    text: `Two columns may hold ${quote(titleOf(role, kind))}. Which one counts?`,
    options: [...options, ...added],
    chosen: isText ? 0 : null,
  });
}

function mapByHeaders(mapping: Mapping): void {
  const { roles, headers } = mapping;
  const candidates = headers.flatMap((_, column) =>
    roles[column] === undefined ? candidatesFor(mapping, column) : [],
  );
  const holderOf = ({ field, unit }: Role): number =>
    roles.findIndex((role) => role?.field === field && role.unit === unit);
  const ranks: number[] = [];
  for (const candidate of candidates.sort((a, b) => a.rank - b.rank)) {
    const { column, rank, role } = candidate;
    if (roles[column] !== undefined) continue;
    const holder = holderOf(role);
    const second = SECOND[role.field];
    if (holder < 0) [roles[column], ranks[column]] = [role, rank];
    else if (ranks[holder] !== rank) continue;
    else if (
      second &&
      FIELDS_OF[mapping.kind].includes(second) &&
      holderOf({ field: second }) < 0 &&
      mapping.samples[holder].join() !== mapping.samples[column].join()
    ) {
      roles[column] = { field: second };
    } else settleRivals(mapping, holder, candidate);
  }
  // A total weight beside the weights delivered and picked up would count twice.
  roles.forEach((role, column) => {
    const isTotal =
      role?.field === 'quantity' &&
      ranks[column] !== undefined &&
      holderOf({ field: 'delivery', unit: role.unit }) >= 0;
    if (isTotal) roles[column] = null;
  });
}

/** What each column is taken for: by the user's word, then by its header, then by what it holds. */
export function mapColumns(table: Table, kind: ListKind, choices: Choices, findings: Findings): (Role | null)[] {
  const { headers } = table;
  const rows = sampleOf(table.entries);
  const samples = headers.map((_, column) => rows.map(({ cells }) => cells[column] ?? ''));
  const roles = headers.map((_, column) => {
    const chosen = choices.roles?.[column];
    return chosen && !FIELDS_OF[kind].includes(chosen.field) ? undefined : chosen;
  });
  const mapping = { kind, headers, samples, roles, findings };
  mapByHeaders(mapping);
  fillFromContent(mapping, table.headerRow === 0);
  return roles.map((role) => role ?? null);
}
