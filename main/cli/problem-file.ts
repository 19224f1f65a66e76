import { readVrplib } from '../../app/formats/vrplib/read.ts';
import type { Problem } from '../../app/model/problem.ts';
import { Refusal } from '../../app/model/refusal.ts';
import { ROUNDINGS, type Rounding } from '../../app/model/travel.ts';
import type { Flags } from './command.ts';
import type { InputFile } from './input-file.ts';

export const ROUNDING_FLAG = {
  rounding: { value: 'HOW', help: 'For VRPLIB distances: nearest (the default), none or truncate1' },
} as const satisfies Flags;

/** Windows tools may save a text file as UTF-16. */
export function textOf({ bytes }: InputFile): string {
  const encoding = bytes[0] === 0xff && bytes[1] === 0xfe ? 'utf-16le' : bytes[0] === 0xfe ? 'utf-16be' : 'utf-8';
  return new TextDecoder(encoding).decode(bytes);
}

export function readProblem(file: InputFile, rounding = 'nearest'): Problem {
  if (!Object.hasOwn(ROUNDINGS, rounding)) {
    throw new Refusal(`--rounding takes ${Object.keys(ROUNDINGS).join(', ')}, not "${rounding}".`);
  }
  try {
    return readVrplib(textOf(file), rounding as Rounding);
  } catch (error) {
    throw error instanceof Refusal ? new Refusal(`${file.name}: ${error.message}`) : error;
  }
}
