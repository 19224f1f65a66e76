import { evaluate } from '../../app/evaluate/evaluate.ts';
import { explainUnplanned } from '../../app/evaluate/reasons.ts';
import { writeSolution } from '../../app/formats/vrplib/write.ts';
import { formatCount } from '../../app/model/display.ts';
import { defineCommand } from './command.ts';
import { readInputFile } from './input-file.ts';
import { isVroom, ROUNDING_FLAG, readProblem } from './problem-file.ts';
import { solveVroom } from './solve-vroom.ts';
import { SOLVER_FLAGS, solverChoices, withChoices } from './solver-flags.ts';
import { readySolvers, solveOnCommandLine } from './solving.ts';

const MOST_EXPLAINED = 5;

export const command = defineCommand({
  operands: ['FILE'],
  flags: { ...SOLVER_FLAGS, ...ROUNDING_FLAG },
  examples: ['loadline solve X-n101-k25.vrp --seconds 5 > X-n101-k25.sol', 'loadline solve problem.json --workers 4'],
  async run([path], flags) {
    const choices = solverChoices(flags, 1);
    await readySolvers(choices);
    const file = await readInputFile(path);
    if (isVroom(file)) return solveVroom(file, choices, flags.rounding);
    const problem = withChoices(await readProblem(file, flags.rounding), choices);
    const { plan } = await solveOnCommandLine(problem, choices, file.readAt);
    const evaluation = evaluate(problem, plan);
    const { unplanned } = evaluation;
    if (unplanned.length > 0) console.error(`Left unplanned: ${formatCount(unplanned.length, 'customer')}.`);
    for (const left of unplanned.slice(0, MOST_EXPLAINED)) {
      console.error(`Node ${left.orderId}: ${explainUnplanned(problem, plan, left).message}`);
    }
    console.log(writeSolution(problem, evaluation));
  },
});
