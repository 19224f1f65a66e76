import { Refusal } from '../../model/refusal.ts';

/** VROOM's own format goes six levels deep. */
const DEEPEST = 32;

export function parseJson(text: string): unknown {
  refuseIfDeep(text);
  try {
    return JSON.parse(text.replace(/^\uFEFF/, ''));
  } catch (error) {
    throw new Refusal(`The file is not valid JSON: ${(error as Error).message.replace(/[\s\p{Cc}]+/gu, ' ')}.`);
  }
}

/** Before parsing, which would build an array for every bracket. */
function refuseIfDeep(text: string): void {
  const marks = /["\\[\]{}]/g;
  let depth = 0;
  let inString = false;
  while (marks.test(text)) {
    const mark = text[marks.lastIndex - 1];
    if (mark === '\\') marks.lastIndex++;
    else if (mark === '"') inString = !inString;
    else if (!inString) depth += mark === '[' || mark === '{' ? 1 : -1;
    if (depth > DEEPEST) {
      throw new Refusal(`The JSON is nested more than ${DEEPEST} levels deep. Check that it is a VROOM problem.`);
    }
  }
}
