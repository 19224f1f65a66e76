import type { Position } from '../../model/position.ts';
import { hasGoods, type IsoDate } from '../../model/units.ts';
import type { ListKind, Role } from './fields.ts';
import type { Problem, Question } from './findings.ts';
import { sampleOf, type Line } from './lines.ts';
import type { Reading } from './read-list.ts';

const PAGE_ROWS = 50;
const MOST_POINTS = 3000;
const MOST_PROBLEMS = 100;

/** Which rows to show: a page, or the page that has `row`. */
export interface PreviewView {
  problemsOnly: boolean;
  page: number;
  row?: number;
}

export interface PreviewRow extends Pick<Line, 'number' | 'passedOver'> {
  cells: string[];
  problems: Problem[];
}

export interface PreviewPoint {
  row: number;
  position: Position;
  label: string;
  kind: 'depot' | 'delivery' | 'pickup' | 'both';
  suspect: boolean;
}

/** As much of a reading as one screen shows, however long the list. */
export interface Preview {
  kind: ListKind;
  headerRow: number;
  columns: { header: string; role: Role | null }[];
  questions: Question[];
  /** The first ones, errors before warnings. */
  problems: Problem[];
  counts: { records: number; updates: number; depots: number; problems: number; badRows: number };
  /** Those of the orders. */
  dates: IsoDate[];
  rows: PreviewRow[];
  page: number;
  pages: number;
  points: PreviewPoint[];
}

function pointsOf({ orders, customers, depots }: Reading, troubled: Map<number | null, unknown>): PreviewPoint[] {
  const placed = [...orders, ...customers, ...depots].filter(({ record }) => record.position);
  const [suspects, others] = [true, false].map((wanted) => placed.filter(({ row }) => troubled.has(row) === wanted));
  return [...sampleOf(others, MOST_POINTS), ...sampleOf(suspects, MOST_POINTS)].map(({ row, record }) => {
    const [takes, sends] = 'pickup' in record ? [hasGoods(record.delivery), hasGoods(record.pickup)] : [];
    const kind = !('windows' in record) ? 'depot' : sends ? (takes ? 'both' : 'pickup') : 'delivery';
    return {
      row,
      position: record.position as Position,
      label: record.name || record.id,
      kind,
      suspect: troubled.has(row),
    };
  });
}

export function previewOf(reading: Reading, view: PreviewView): Preview {
  const { kind, table, roles, questions, problems } = reading;
  const byRow = Map.groupBy(problems, ({ row }) => row);
  const lines = view.problemsOnly ? table.lines.filter(({ number }) => byRow.has(number)) : table.lines;
  const pages = Math.max(1, Math.ceil(lines.length / PAGE_ROWS));
  const wanted = lines.findIndex(({ number }) => number === view.row);
  const page = wanted < 0 ? Math.min(view.page, pages - 1) : Math.floor(wanted / PAGE_ROWS);
  const { error = [], warning = [] } = Object.groupBy(problems, ({ severity }) => severity);
  const entries: { updates: boolean }[] = reading[kind];
  return {
    kind,
    headerRow: table.headerRow,
    columns: table.headers.map((header, column) => ({ header, role: roles[column] })),
    questions,
    problems: error.concat(warning).slice(0, MOST_PROBLEMS),
    counts: {
      records: entries.length,
      updates: entries.filter(({ updates }) => updates).length,
      depots: kind === 'vehicles' ? reading.depots.filter(({ updates }) => !updates).length : 0,
      problems: problems.length,
      badRows: new Set(error.flatMap(({ row }) => row ?? [])).size,
    },
    dates: [...new Set(reading.orders.map(({ date }) => date))].sort(),
    rows: lines.slice(page * PAGE_ROWS, (page + 1) * PAGE_ROWS).map(({ number, cells, passedOver }) => ({
      number,
      passedOver,
      cells: table.headers.map((_, column) => String(cells[column] ?? '')),
      problems: byRow.get(number) ?? [],
    })),
    page,
    pages,
    points: pointsOf(reading, byRow),
  };
}
