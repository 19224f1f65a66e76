import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { onTestFinished, vi } from 'vitest';
import { tempFolder } from './backend.ts';

/** Has the shells serve a screen of two files, with a third beside its folder that they must never serve. */
export function useTinyScreen() {
  const folder = join(tempFolder(), 'screen');
  mkdirSync(folder);
  writeFileSync(join(folder, 'index.html'), 'the page');
  writeFileSync(join(folder, 'app.js'), 'the script');
  writeFileSync(join(folder, '../private.js'), 'private');
  vi.stubEnv('LOADLINE_RENDERER', folder);
  onTestFinished(() => void vi.unstubAllEnvs());
}
