import type { Depot, Vehicle } from '../../model/fleet.ts';
import type { Customer } from '../../model/order.ts';
import type { Book } from '../tables/table.ts';
import { checkUnusedLoads } from './check-columns.ts';
import { checkHeadings, checkRowLengths } from './check-rows.ts';
import { mergeChoices, type Choices } from './choices.ts';
import { chooseSheet } from './choose-sheet.ts';
import type { ListKind, Role } from './fields.ts';
import { Findings, quote, type Problem, type Question } from './findings.ts';
import { kindOf } from './headers/recognise.ts';
import { tableOf, type Table } from './layout.ts';
import { mapColumns } from './mapping.ts';
import { readCustomers } from './records/customers.ts';
import { readDepots } from './records/depots.ts';
import type { Entry, Known } from './records/known.ts';
import { readOrders, type OrderEntry } from './records/orders.ts';
import { readVehicles } from './records/vehicles.ts';
import { List } from './row.ts';

const COMMON_ENCODINGS = [
  'windows-1252',
  'windows-1250',
  'windows-1251',
  'windows-1253',
  'windows-1254',
  'windows-1257',
  'iso-8859-2',
  'macintosh',
  'cp850',
  'gbk',
  'big5',
  'shift_jis',
  'euc-kr',
];

/** The records of the rows that have no error. A list of vehicles brings its depots. */
export interface Records {
  orders: OrderEntry[];
  customers: Entry<Customer>[];
  vehicles: Entry<Vehicle>[];
  depots: Entry<Depot>[];
}

/** A file as the importer understands it. */
export interface Reading extends Records {
  kind: ListKind;
  table: Table;
  roles: (Role | null)[];
  /** Those given, with those remembered. */
  choices: Choices;
  questions: Question[];
  /** In the order of the rows, after those of the whole list. */
  problems: Problem[];
}

export interface ReadOptions {
  choices?: Choices;
  /** What the list is, unless its headers say otherwise. */
  likelyKind?: ListKind;
  /** Choices that depend on the headers, such as those made for an earlier file with the same. */
  recall?(headers: string[]): Promise<Choices | null>;
}

async function readRecords(list: List, known: Known): Promise<Partial<Records>> {
  if (list.table.entries.length === 0) {
    list.findings.error(
      null,
      null,
      'There are no rows below the header. Add a row for each entry, or choose another file.',
    );
    return {};
  }
  if (list.kind === 'orders') return { orders: await readOrders(list, known) };
  if (list.kind === 'customers') return { customers: readCustomers(list, known) };
  return list.kind === 'depots' ? { depots: readDepots(list, known) } : readVehicles(list, known);
}

/** The one way from a file's cells to records, for the app and the command line alike. It changes nothing. */
export async function readList(book: Book, known: Known, options: ReadOptions = {}): Promise<Reading> {
  const { choices: given = {}, likelyKind = 'orders', recall } = options;
  const findings = new Findings();
  const table = tableOf(chooseSheet(book, given, findings).rows, given);
  const recalled = await recall?.(table.headers);
  const choices = mergeChoices(recalled ?? {}, given);
  const evident = kindOf(table.headers);
  const kind =
    choices.kind ?? (evident === 'orders' && likelyKind === 'customers' ? likelyKind : (evident ?? likelyKind));
  if (book.guessedEncoding) {
    const { name, example } = book.guessedEncoding;
    findings.ask(
      `The file does not say how its letters are stored. Is ${quote(example)} spelled right?`,
      [...new Set([name, ...COMMON_ENCODINGS])].map((encoding) => [encoding, encoding]),
      (encoding) => ({ encoding }),
      name,
    );
  }
  const roles = mapColumns(table, kind, choices, findings);
  const list = new List(kind, table, roles, choices, findings);
  if (book.separator) checkRowLengths(list, book.separator);
  checkHeadings(list);
  checkUnusedLoads(list, roles);
  const records = await readRecords(list, known);
  const problems = findings.problems.sort((a, b) => (a.row ?? 0) - (b.row ?? 0));
  return {
    orders: [],
    customers: [],
    vehicles: [],
    depots: [],
    ...records,
    kind,
    table,
    roles,
    choices,
    questions: findings.questions,
    problems,
  };
}
