import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect } from 'vitest';
import type { TableTravel } from '../../app/model/travel.ts';
import { loadValhalla } from '../../main/roads/engines/valhalla-setup.ts';

export const hasRouter = await loadValhalla().then(Boolean, () => false);
export const WITHOUT_ROUTER = 'skipped where Valhalla does not load';

/** Removed after the file's last test. */
export function suiteFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'loadline-test-'));
  afterAll(() => rmSync(folder, { recursive: true, force: true, maxRetries: 5 }));
  return folder;
}

/** Within 1%, which covers rounding and the shape of the earth. */
export function expectMetres({ metres }: TableTravel, expected: number[][]) {
  const flat = expected.flat();
  expect(Array.from(metres, (cell, at) => (Math.abs(cell / flat[at] - 1) < 0.01 ? flat[at] : cell))).toEqual(flat);
}
