import { access, constants, mkdir } from 'node:fs/promises';
import { join } from 'node:path';
import { PLAN_FORMATS } from '../../app/api/exporting.ts';
import type { PlanExport } from '../../app/formats/exports/plan-export.ts';
import { explainFileError, writeWhole } from '../files.ts';

/** Called before the search, so that a folder that cannot be written costs no planning time. */
export async function prepareFolder(folder: string): Promise<void> {
  try {
    await mkdir(folder, { recursive: true });
    await access(folder, constants.W_OK);
  } catch (error) {
    throw explainFileError(error, 'write', folder);
  }
}

/** The names are fixed, so that a second run replaces all that the first one wrote. */
export async function writePlanFiles(folder: string, source: PlanExport, locale?: string): Promise<void> {
  const { planFile } = await import('../exports/plan-file.ts');
  const files = await Promise.all(
    PLAN_FORMATS.map(async (format) => ({ name: `routes.${format}`, ...(await planFile(source, format, locale)) })),
  );
  for (const { name, bytes, warning } of files) {
    await writeWhole(join(folder, name), { bytes });
    if (warning) console.error(warning);
  }
  console.error(`Wrote ${files.map(({ name }) => name).join(', ')} to ${folder}.`);
}
