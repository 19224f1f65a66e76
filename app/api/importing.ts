import type { Choices } from '../formats/lists/choices.ts';
import type { ListKind } from '../formats/lists/fields.ts';
import type { Preview, PreviewView } from '../formats/lists/preview.ts';
import type { IsoDate } from '../model/units.ts';
import type { Update } from './records.ts';

export interface ListFileInput {
  name: string;
  bytes: Uint8Array;
  /** The date of orders whose rows name none. */
  date: IsoDate;
  /** What the list is, unless its headers say otherwise. */
  likelyKind?: ListKind;
}

/** One file is open at a time. Nothing is stored before `import.commit`. */
export interface ImportCalls {
  'import.open'(input: ListFileInput): { id: number; preview: Preview };
  'import.preview'(input: { id: number; choices: Choices; view: PreviewView }): Preview;
  /** One transaction and one step of undo. Refused while a question is open, or a row has an error and is not left out. */
  'import.commit'(input: { id: number; choices: Choices; leaveOutErrors: boolean }): Update;
  'import.close'(input: { id: number }): null;
}
