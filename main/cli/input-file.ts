import { createReadStream } from 'node:fs';
import { stat } from 'node:fs/promises';
import { basename } from 'node:path';
import { Refusal } from '../../app/model/refusal.ts';
import { explainFileError } from '../files.ts';

const MEGABYTE = 2 ** 20;
const LARGEST_INPUT = 256 * MEGABYTE;

export interface InputFile {
  name: string;
  bytes: Uint8Array;
  /** On the clock of `performance.now()`. `--seconds` counts from here. */
  readAt: number;
}

/** Reads in pieces, as a pipe has no size to check beforehand. */
export async function readInputFile(path: string): Promise<InputFile> {
  const refuseIfLarge = (size: number): void => {
    if (size <= LARGEST_INPUT) return;
    throw new Refusal(`${path} is larger than ${LARGEST_INPUT / MEGABYTE} MB. Check that it is the right file.`);
  };
  const chunks: Buffer[] = [];
  let size = 0;
  try {
    refuseIfLarge((await stat(path)).size);
    for await (const chunk of createReadStream(path, { highWaterMark: MEGABYTE })) {
      refuseIfLarge((size += chunk.length));
      chunks.push(chunk);
    }
  } catch (error) {
    throw explainFileError(error, 'read', path);
  }
  return { name: basename(path), bytes: Buffer.concat(chunks), readAt: performance.now() };
}
