import type { ListKind } from '../../app/formats/lists/fields.ts';
import { checkFileSize } from '../../app/formats/tables/table.ts';
import { Refusal } from '../../app/model/refusal.ts';
import { transport } from '../backend/transport.ts';
import { day } from '../state/day.svelte.ts';
import { screen } from '../state/screen.svelte.ts';
import { attempt } from '../ui/attempt.ts';
import { Draft } from './draft.svelte.ts';

const KIND_OF_SCREEN: Record<string, ListKind | undefined> = { customers: 'customers', fleet: 'vehicles' };

/** The files on their way in: one is shown, and the others wait their turn. */
class Importer {
  /** The file being read or previewed. */
  name = $state<string | null>(null);
  draft = $state.raw<Draft | null>(null);
  /** Why the file cannot be read at all. */
  refusal = $state<string | null>(null);
  picker: HTMLInputElement | undefined;
  likelyKind: ListKind | undefined;
  #waiting: File[] = [];
  #current: File | undefined;

  take(files: File[], kind?: ListKind): void {
    this.likelyKind = kind;
    this.#waiting = files;
    this.next();
  }

  /** Leaves the file that is shown, imported or not. */
  next(): void {
    this.draft?.close();
    this.#current = this.#waiting.shift();
    [this.name, this.draft, this.refusal] = [this.#current?.name ?? null, null, null];
    if (this.#current) void this.#open(this.#current);
  }

  async #open(file: File): Promise<void> {
    const opened = await this.#read(file);
    if (file !== this.#current) return opened instanceof Draft ? opened.close() : undefined;
    if (opened instanceof Draft) this.draft = opened;
    else this.refusal = opened;
  }

  async #read(file: File): Promise<Draft | string> {
    const tooLarge = attempt(() => checkFileSize(file.size));
    if (tooLarge instanceof Refusal) return tooLarge.message;
    const content = await file.arrayBuffer().catch(() => null);
    if (!content)
      return `${file.name} cannot be opened. Check that it is a file, and that no other program is writing it.`;
    const likelyKind = this.likelyKind ?? KIND_OF_SCREEN[screen.current];
    const reply = await transport.call('import.open', {
      name: file.name,
      bytes: new Uint8Array(content),
      date: day.date,
      likelyKind,
    });
    return reply.ok ? new Draft(reply.value.id, reply.value.preview) : reply.message;
  }
}

export const importer = new Importer();

/** Opens the file dialog. `kind` is only a hint: the headers decide. */
export function startImport(kind?: ListKind): void {
  importer.likelyKind = kind;
  importer.picker?.click();
}

/** Previews rows that were copied from a spreadsheet or an email. */
export function importText(text: string, kind?: ListKind): void {
  importer.take([new File([text], 'pasted rows')], kind);
}
