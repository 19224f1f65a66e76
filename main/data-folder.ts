import { resolve } from 'node:path';
import envPaths from 'env-paths';

/** The same for every shell, so that the window and the browser show the same data. */
export function defaultDataFolder(): string {
  return resolve(process.env.LOADLINE_DATA || envPaths('Loadline', { suffix: '' }).data);
}
