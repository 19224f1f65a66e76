import type { History } from '../../app/api/records.ts';
import type { Row, RowKey, Rows } from './rows.ts';
import type { Touched, Writer } from './writer.ts';

export const MOST_STEPS = 200;

export type Direction = keyof History;

type Step = { id: number; label: string };
type StepRow = RowKey & (Row | { rank: null; data: null });

const NEXT_STEP: Record<Direction, string> = {
  undo: 'SELECT id, label FROM steps WHERE NOT undone ORDER BY id DESC LIMIT 1',
  redo: 'SELECT id, label FROM steps WHERE undone ORDER BY id LIMIT 1',
};

export function historyOf(rows: Rows): History {
  const label = (direction: Direction): string | null => rows.sql<Step>(NEXT_STEP[direction]).get()?.label ?? null;
  return { undo: label('undo'), redo: label('redo') };
}

export function recordStep(rows: Rows, label: string, touched: Touched[]): void {
  if (touched.length === 0) return;
  rows.sql('DELETE FROM steps WHERE undone').run();
  const step = Number(rows.sql('INSERT INTO steps (label) VALUES (?)').run(label).lastInsertRowid);
  rows.sql('DELETE FROM steps WHERE id <= ?').run(step - MOST_STEPS);
  keepOtherSide(rows, step, touched);
}

/** Undo and redo are one act: the step's rows change places with the stored ones. */
export function crossStep(rows: Rows, writer: Writer, direction: Direction): void {
  const step = rows.sql<Step>(NEXT_STEP[direction]).get();
  if (!step) return;
  const taking = 'DELETE FROM step_rows WHERE step = ? RETURNING table_name AS "table", date, id, rank, data';
  for (const { rank, data, ...key } of rows.sql<StepRow>(taking).all(step.id)) {
    writer.write(key, rank === null ? undefined : { rank, data });
  }
  keepOtherSide(rows, step.id, writer.touched());
  rows.sql('UPDATE steps SET undone = NOT undone WHERE id = ?').run(step.id);
}

function keepOtherSide(rows: Rows, step: number, touched: Touched[]): void {
  rows.runOnAll(
    (values) => `INSERT INTO step_rows VALUES ${values}`,
    touched,
    ({ key, before }) => [step, key.table, key.date, key.id, before?.rank ?? null, before?.data ?? null],
  );
}
