import type { Choices } from './choices.ts';

/** A button's words, and what it decides. */
export interface Option {
  label: string;
  choices: Choices;
}

/** Something that the file leaves open. With `chosen` null, nothing can be imported until it is answered. */
export interface Question {
  text: string;
  options: Option[];
  chosen: number | null;
}

/** An error keeps its row out; a warning does not. With `row` null it concerns the whole list. */
export interface Problem {
  severity: 'error' | 'warning';
  row: number | null;
  column: number | null;
  /** The cause, then the remedy. */
  message: string;
  fix?: Option;
}

/** Gathers everything that is wrong with a list, so that one round of edits can put it right. */
export class Findings {
  readonly problems: Problem[] = [];
  readonly questions: Question[] = [];
  readonly failedRows = new Set<number | null>();

  error(row: number | null, column: number | null, message: string, fix?: Option): void {
    this.problems.push({ severity: 'error', row, column, message, fix });
    this.failedRows.add(row);
  }

  warn(row: number | null, column: number | null, message: string, fix?: Option): void {
    this.problems.push({ severity: 'warning', row, column, message, fix });
  }

  /** Returns `answer`, or while there is none the first option, so that a preview can be drawn. */
  ask<Answer extends string>(
    text: string,
    labels: [Answer, string][],
    decide: (answer: Answer) => Choices,
    answer: Answer | undefined,
  ): Answer {
    const options = labels.map(([value, label]) => ({ label, choices: decide(value) }));
    const chosen = labels.findIndex(([value]) => value === answer);
    const isNew = this.questions.every((question) => question.text !== text);
    if (isNew) this.questions.push({ text, options, chosen: chosen < 0 ? null : chosen });
    return answer ?? labels[0][0];
  }
}

const LONGEST_QUOTE = 40;

/** A cell's text on one line, for a message. */
export function quote(cell: string | number): string {
  const text = String(cell).replace(/\s+/g, ' ');
  return `"${text.length > LONGEST_QUOTE ? `${text.slice(0, LONGEST_QUOTE).toWellFormed()}…` : text}"`;
}
