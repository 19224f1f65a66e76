import { removeReload, shift } from '../../../app/edits/move.ts';
import { selection } from '../../state/selection.svelte.ts';
import { changePlan, send } from '../actions.ts';
import { board } from '../board.svelte.ts';
import { focusCard } from '../focus.ts';
import { goodsName } from '../words.ts';
import { list } from './list.svelte.ts';
import type { Row } from './rows.ts';

const STEPS: Record<string, number> = {
  ArrowUp: -1,
  ArrowDown: 1,
  PageUp: -10,
  PageDown: 10,
  Home: -Infinity,
  End: Infinity,
};

/** The route list's keys. Returns whether the key was one of them. */
export function runKey(event: KeyboardEvent): boolean {
  const row = list.rows[list.cursor];
  const step = STEPS[event.key];
  if (step && event.altKey) shiftStop(row, step < 0 ? -1 : 1);
  else if (step) goTo(list.rows[Math.max(0, Math.min(list.rows.length - 1, list.cursor + step))], event);
  else if (event.key === 'ArrowRight') list.open.add(row.group);
  else if (event.key === 'ArrowLeft') close(row);
  else if (event.key === ' ' && row.kind === 'stop') selection.toggleOrder(row.stop.orderId);
  else if (event.key === ' ') list.toggle(row.group);
  else if (event.key === 'Enter') act(row);
  else if (event.key === 'Delete' || event.key === 'Backspace') remove(row);
  else if (event.key === 'Escape') selection.selectRoute(null);
  else return false;
  return true;
}

function goTo(row: Row, { shiftKey, ctrlKey, metaKey }: KeyboardEvent): void {
  if (shiftKey) list.extendTo(row);
  else if (ctrlKey || metaKey) list.cursorKey = row.key;
  else list.choose(row);
}

function close(row: Row): void {
  if (row.key === row.group) list.open.delete(row.group);
  else list.choose(list.rows.find(({ key }) => key === row.group) ?? row);
}

function act(row: Row): void {
  if (row.kind !== 'stop' || !selection.has(row.stop)) list.choose(row);
  void focusCard();
}

function shiftStop(row: Row, step: -1 | 1): void {
  if (row.kind !== 'stop') return;
  void changePlan(`move ${goodsName([row.stop])} ${step < 0 ? 'earlier' : 'later'}`, (plan) =>
    shift(plan, row.stop, step),
  );
}

export function remove(row: Row): void {
  if (row.kind === 'base' && row.stop.visit !== null) {
    const slot = { vehicleId: row.route.vehicleId, index: row.stop.visit };
    void changePlan(`remove a reload of ${row.route.name}`, (plan) => removeReload(plan, slot));
  } else if (board.selected.length > 0) void send(board.selected, { vehicleId: null });
}
