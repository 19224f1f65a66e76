import { appendFileSync, renameSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { format } from 'node:util';

const LARGEST_LOG = 2 ** 20;

export type Log = (...parts: unknown[]) => void;

export const logPath = (dataFolder: string): string => join(dataFolder, 'loadline.log');

/** Keeps the current file and the one before it. */
export function openLog(dataFolder: string): Log {
  const path = logPath(dataFolder);
  return (...parts) => {
    const line = `${new Date().toISOString()} ${format(...parts)}\n`;
    try {
      if ((statSync(path, { throwIfNoEntry: false })?.size ?? 0) > LARGEST_LOG) renameSync(path, `${path}.old`);
      appendFileSync(path, line);
    } catch {
      // A full disk is when there is most to report, and no reason to fail.
      process.stderr.write(line);
    }
  };
}
