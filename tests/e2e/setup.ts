import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { build } from 'vite';

/** Builds the screen into a folder of this run's own, unless LOADLINE_RENDERER names a build. */
export default async function setup() {
  if (process.env.LOADLINE_RENDERER) return;
  const outDir = mkdtempSync(join(tmpdir(), 'loadline-screen-'));
  await build({ configFile: join(import.meta.dirname, '../../vite.config.ts'), logLevel: 'warn', build: { outDir } });
  process.env.LOADLINE_RENDERER = outDir;
  return () => rmSync(outDir, { recursive: true });
}
