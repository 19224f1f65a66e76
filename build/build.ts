/** Fills `out/`: the screen, the preload, and `main` and `app` as JavaScript, since Node strips no types inside a package. */
import { execFileSync } from 'node:child_process';
import { copyFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'vite';
import { ROOT } from '../main/paths.ts';
import { licencesText } from './licences.ts';

const at = (path: string): string => join(ROOT, path);

rmSync(at('out'), { recursive: true, force: true });
await build({ configFile: at('vite.config.ts'), logLevel: 'warn' });
// A sandboxed preload must be one CommonJS file.
await build({
  configFile: false,
  logLevel: 'warn',
  build: {
    outDir: at('out/preload'),
    lib: { entry: at('main/desktop/preload.ts'), formats: ['cjs'], fileName: () => 'preload.cjs' },
    rolldownOptions: { external: ['electron'] },
  },
});
execFileSync(process.execPath, [at('node_modules/typescript/bin/tsc'), '-p', at('build/tsconfig.emit.json')], {
  stdio: 'inherit',
});
copyFileSync(at('build/icon.png'), at('out/icon.png'));
writeFileSync(at('out/licences.txt'), licencesText());
rmSync(at('out/renderer/licences.json'));
