import { createHash } from 'node:crypto';
import type { Choices } from '../../app/formats/lists/choices.ts';
import type { Store } from '../store/store.ts';

function keyOf(headers: string[]): string {
  const names = headers.slice(0, headers.findLastIndex(Boolean) + 1).map((header) => header.toLowerCase());
  return `import-mapping/${createHash('sha256').update(JSON.stringify(names)).digest('hex')}`;
}

export function recall(store: Store, headers: string[]): Choices | null {
  return headers.some(Boolean) ? (store.kept.get<Choices>(keyOf(headers)) ?? null) : null;
}

/** Keeps what holds for every file with these headers. Corrected cells and left-out rows belong to the one file. */
export function remember(store: Store, headers: string[], choices: Choices): void {
  const { kind, roles, decimal, dateOrder, timeDecimals, wholeTimes, firstPriority, negative } = choices;
  const lasting = { kind, roles, decimal, dateOrder, timeDecimals, wholeTimes, firstPriority, negative };
  if (headers.some(Boolean) && Object.values(lasting).some(Boolean)) store.kept.set(keyOf(headers), lasting);
}
