import { randomUUID } from 'node:crypto';
import { createReadStream } from 'node:fs';
import { rename, rm, writeFile } from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';
import { Refusal } from '../app/model/refusal.ts';

const NO_PERMISSION = 'permission is denied. Check who may use it, or choose another place';
const NO_SPACE = 'the disk is full. Free some space and try again';

const CAUSES: Record<string, string> = {
  ENOENT: 'there is no such file or folder. Check the name',
  ENOTDIR: 'a part of the path is a file, not a folder. Check the name',
  EEXIST: 'a file of that name is in the way. Choose another name',
  EISDIR: 'it is a folder. Name a file',
  ENAMETOOLONG: 'the name is too long. Choose a shorter one',
  EACCES: NO_PERMISSION,
  EPERM: NO_PERMISSION,
  EBUSY: 'another program has it open. Close it there and try again',
  EROFS: 'the disk is read-only. Choose another place',
  ENOSPC: NO_SPACE,
  EDQUOT: NO_SPACE,
  EFBIG: NO_SPACE,
};

/** A file system error that the user can put right, as a `Refusal`. Any other error comes back as it is. */
export function explainFileError(error: unknown, action: 'read' | 'write', path: string): unknown {
  const cause = CAUSES[(error as NodeJS.ErrnoException | null)?.code ?? ''];
  return cause ? new Refusal(`Cannot ${action} ${path}: ${cause}.`) : error;
}

/** The file appears whole or not at all, and an older one of that name lasts until then. */
export async function writeWhole(path: string, content: { bytes: Uint8Array } | { path: string }): Promise<void> {
  const partial = join(dirname(path), `.${basename(path).slice(0, 40)}.${randomUUID()}.part`);
  try {
    await writeFile(partial, 'bytes' in content ? content.bytes : createReadStream(content.path), { flush: true });
    await rename(partial, path);
  } catch (error) {
    await rm(partial, { force: true }).catch(() => {});
    throw explainFileError(error, 'write', path);
  }
}
