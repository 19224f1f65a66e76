import { resolve } from 'node:path';
import envPaths from 'env-paths';

/** For what the command line can make again, such as maps. */
export function cacheFolder(): string {
  return resolve(process.env.LOADLINE_CACHE || envPaths('Loadline', { suffix: '' }).cache);
}

/** The same for every shell, so that the window and the browser show the same data. */
export function defaultDataFolder(): string {
  return resolve(process.env.LOADLINE_DATA || envPaths('Loadline', { suffix: '' }).data);
}
