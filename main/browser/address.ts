import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

const pathIn = (dataFolder: string): string => join(dataFolder, 'address');

/** Lets a second start find the first. Only this user may read it, as it holds the token. */
export function publishAddress(dataFolder: string, url: string): void {
  withdrawAddress(dataFolder);
  try {
    writeFileSync(pathIn(dataFolder), url, { mode: 0o600 });
  } catch {
    // On a full disk the app is still of use for reading and printing.
  }
}

export function withdrawAddress(dataFolder: string): void {
  rmSync(pathIn(dataFolder), { force: true });
}

export function publishedAddress(dataFolder: string): string | null {
  try {
    return /^http:\/\/127\.0\.0\.1:\d+\/\?token=\w+$/.exec(readFileSync(pathIn(dataFolder), 'utf8'))?.[0] ?? null;
  } catch {
    return null;
  }
}
