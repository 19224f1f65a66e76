import { extname, join } from 'node:path';

/** `.ts` when run from the source, `.js` when run from `out/`. */
const EXTENSION = extname(import.meta.filename);

/** The folder that holds `package.json`. */
export const ROOT = join(import.meta.dirname, EXTENSION === '.ts' ? '..' : '../..');

/** The file of a module in `main/` that is started as a process. */
export function modulePath(name: string): string {
  return join(import.meta.dirname, name + EXTENSION);
}

/** The built screen. The variable lets tests serve a build of their own. */
export function rendererFolder(): string {
  return process.env.LOADLINE_RENDERER ?? join(ROOT, 'out/renderer');
}
