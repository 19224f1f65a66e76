import { vroomAnswer, vroomError } from '../../app/formats/vroom/answer.ts';
import { Refusal } from '../../app/model/refusal.ts';
import type { InputFile } from './input-file.ts';
import { readVroomFile } from './problem-file.ts';
import { withChoices, type SolverChoices } from './solver-flags.ts';
import { solveOnCommandLine } from './solving.ts';

export async function solveVroom(file: InputFile, choices: SolverChoices, rounding?: string): Promise<void> {
  try {
    const read = await readVroomFile(file, rounding);
    const problem = withChoices(read.problem, choices);
    const options = { ...choices.options, ...(read.start && { start: read.start, mode: 'improve' as const }) };
    const loadedAt = performance.now();
    const { plan } = await solveOnCommandLine(problem, { ...choices, options }, file.readAt);
    const times = { loading: loadedAt - file.readAt, solving: performance.now() - loadedAt };
    console.log(JSON.stringify(vroomAnswer({ ...read, problem }, plan, times)));
  } catch (error) {
    // Scripts written for VROOM look for the error in the answer.
    if (error instanceof Refusal) console.log(JSON.stringify(vroomError(error.message)));
    throw error;
  }
}
