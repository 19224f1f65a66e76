import { cellKey, mergeChoices, type Choices } from '../../app/formats/lists/choices.ts';
import { ENTRY_NAMES, isRepeatable, type Role } from '../../app/formats/lists/fields.ts';
import type { Preview, PreviewView } from '../../app/formats/lists/preview.ts';
import { formatCount } from '../../app/model/display.ts';
import { call } from '../state/call.ts';
import { day } from '../state/day.svelte.ts';
import { write } from '../state/edits.svelte.ts';
import { notices } from '../state/notices.svelte.ts';
import { hasSample, removeSample } from '../welcome/sample.ts';

/** A file in preview, and what the user has decided about it. */
export class Draft {
  preview: Preview;
  problemsOnly = $state(false);
  leaveOutErrors = $state(false);
  storing = $state(false);
  /** The row that is open for typing, and the cell to bring into view. */
  selected = $state.raw<{ row: number; column?: number | null } | null>(null);
  readonly #id: number;
  #choices: Choices = {};
  #requests = 0;

  constructor(id: number, preview: Preview) {
    this.#id = id;
    this.preview = $state.raw(preview);
  }

  /** What stands in the way of importing, in a few words. */
  get obstacle(): string | null {
    const { questions, problems, counts } = this.preview;
    if (questions.some(({ chosen }) => chosen === null)) return 'Answer the question above.';
    if (problems.some(({ row, severity }) => row === null && severity === 'error'))
      return 'The list cannot be imported as it is.';
    if (counts.badRows > 0 && !this.leaveOutErrors) return 'Correct the marked cells, or leave their rows out.';
    return counts.records === 0 ? 'There is nothing to import.' : null;
  }

  choose(choices: Choices): Promise<void> {
    const { kind, encoding } = this.#choices;
    // Columns and rows mean something else on another sheet.
    const earlier =
      choices.sheet === undefined ? this.#choices : { ...(kind && { kind }), ...(encoding && { encoding }) };
    this.#choices = mergeChoices(earlier, choices);
    return this.show();
  }

  editCell(row: number, column: number, text: string): Promise<void> {
    return this.choose({ edits: { [cellKey(row, column)]: text } });
  }

  /** The column that had this role gives it up. */
  setRole(column: number, role: Role | null): Promise<void> {
    const rivals = this.preview.columns.flatMap((other, index) =>
      role && !isRepeatable(role.field) && other.role?.field === role.field ? [[index, null]] : [],
    );
    return this.choose({ roles: { ...Object.fromEntries(rivals), [column]: role } });
  }

  async goTo(row: number, column: number | null = null): Promise<void> {
    if (!this.preview.rows.some(({ number }) => number === row)) await this.show({ row });
    this.selected = { row, column };
  }

  async show(changed: Partial<PreviewView> = {}): Promise<void> {
    const request = ++this.#requests;
    this.problemsOnly = changed.problemsOnly ?? this.problemsOnly;
    const view = { page: this.preview.page, ...changed, problemsOnly: this.problemsOnly };
    const preview = await call('import.preview', { id: this.#id, choices: this.#choices, view });
    if (!preview || request !== this.#requests) return;
    this.preview = preview;
    if (this.problemsOnly && preview.rows.length === 0) await this.show({ problemsOnly: false });
  }

  /** Resolves to whether the list was stored. */
  async commit(): Promise<boolean> {
    this.storing = true;
    const { leaveOutErrors } = this;
    const stored = await write(() => call('import.commit', { id: this.#id, choices: this.#choices, leaveOutErrors }));
    this.storing = false;
    if (!stored) return false;
    const { kind, counts, dates } = this.preview;
    if (dates.length > 0 && !dates.includes(day.date)) await day.open(dates[0]);
    notices.info(`Imported ${formatCount(counts.records, ENTRY_NAMES[kind])}.`);
    if (hasSample()) notices.info('The sample is still here.', { label: 'Remove the sample', run: removeSample });
    return true;
  }

  close(): void {
    void call('import.close', { id: this.#id });
  }
}
