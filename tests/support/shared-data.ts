import { existsSync } from 'node:fs';
import { join, resolve } from 'node:path';

const folder = process.env.LOADLINE_TEST_DATA ?? resolve(import.meta.dirname, '../../../shared');

/** The public data sets are not in the repository. Tests that read them skip where they are missing. */
export const hasSharedData = existsSync(join(folder, 'benchmarks'));

export const WITHOUT_DATA = 'skipped without the public data sets; set LOADLINE_TEST_DATA to their folder';

export const sharedPath = (...parts: string[]) => join(folder, ...parts);
