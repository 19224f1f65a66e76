import { readVrplib } from '../../app/formats/vrplib/read.ts';
import type { VroomProblem } from '../../app/formats/vroom/read.ts';
import type { Problem } from '../../app/model/problem.ts';
import { Refusal } from '../../app/model/refusal.ts';
import { ROUNDINGS, type Rounding } from '../../app/model/travel.ts';
import type { Flags } from './command.ts';
import type { InputFile } from './input-file.ts';

export const ROUNDING_FLAG = {
  rounding: { value: 'HOW', help: 'For VRPLIB distances: nearest (the default), none or truncate1' },
} as const satisfies Flags;

/** Windows tools may save a text file as UTF-16. */
function textOf({ bytes }: InputFile): string {
  const encoding = bytes[0] === 0xff && bytes[1] === 0xfe ? 'utf-16le' : bytes[0] === 0xfe ? 'utf-16be' : 'utf-8';
  return new TextDecoder(encoding).decode(bytes);
}

/** By its content, as a pipe has no name to go by. */
export function isVroom(file: InputFile): boolean {
  return /^\s*[{[]/.test(textOf({ ...file, bytes: file.bytes.subarray(0, 4096) }));
}

export async function readVroomFile(file: InputFile, rounding?: string): Promise<VroomProblem> {
  if (rounding !== undefined)
    throw new Refusal(`--rounding is for VRPLIB files, and ${file.name} is in VROOM's format.`);
  // Its schemas take longer to load than most VRPLIB files take to read.
  const { readVroom } = await import('../../app/formats/vroom/read.ts');
  const read = naming(file, readVroom);
  for (const note of read.notes) console.error(note);
  return read;
}

/** In either format. */
export async function readProblem(file: InputFile, rounding?: string): Promise<Problem> {
  if (isVroom(file)) return (await readVroomFile(file, rounding)).problem;
  if (rounding !== undefined && !Object.hasOwn(ROUNDINGS, rounding)) {
    throw new Refusal(`--rounding takes ${Object.keys(ROUNDINGS).join(', ')}, not "${rounding}".`);
  }
  return naming(file, (text) => readVrplib(text, (rounding ?? 'nearest') as Rounding));
}

function naming<Read>(file: InputFile, read: (text: string) => Read): Read {
  try {
    return read(textOf(file));
  } catch (error) {
    throw error instanceof Refusal ? new Refusal(`${file.name}: ${error.message}`) : error;
  }
}
