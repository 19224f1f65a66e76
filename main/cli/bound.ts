import { evaluate } from '../../app/evaluate/evaluate.ts';
import { DEFAULT_METHOD_ID } from '../../app/methods/registry.ts';
import { formatCount } from '../../app/model/display.ts';
import type { Money } from '../../app/model/units.ts';
import { defineCommand } from './command.ts';
import { readInputFile } from './input-file.ts';
import { ROUNDING_FLAG, readProblem } from './problem-file.ts';
import { SOLVER_FLAGS, solverChoices, withChoices } from './solver-flags.ts';
import { solveOnCommandLine, withProgress } from './solving.ts';

/** Of `--seconds`, for a method that was asked for by name. */
const METHOD_SHARE = 0.3;

/** Downward, so that it stays a bound. The nudge keeps an exact hundredth from falling to the one below. */
const floored = (cost: Money): string => String(Math.floor(cost * 100 + 1e-7) / 100);

export const command = defineCommand({
  operands: ['FILE'],
  flags: {
    ...SOLVER_FLAGS,
    seconds: { value: 'S', help: 'Work for at most this long (default: 10)' },
    iterations: { value: 'N', help: 'Solve at most this many linear programmes, for a bound that repeats exactly' },
    workers: { value: 'N', help: 'Taken as by solve; a bound is worked out in one process' },
    method: { value: 'ID', help: `Makes the plan to compare with (default: a short ${DEFAULT_METHOD_ID})` },
    ...ROUNDING_FLAG,
  },
  examples: ['loadline bound X-n101-k25.vrp --seconds 10', 'loadline bound A1.vrp --rounding none --use-all-vehicles'],
  async run([path], flags) {
    const choices = solverChoices(flags, 1);
    const { options, method } = choices;
    const file = await readInputFile(path);
    const problem = withChoices(await readProblem(file, flags.rounding), choices);
    const startedAt = performance.timeOrigin + file.readAt;
    const briefly = { ...choices, options: { ...options, seconds: (options.seconds ?? 10) * METHOD_SHARE } };
    const solved = method === DEFAULT_METHOD_ID ? null : await solveOnCommandLine(problem, briefly, file.readAt);
    const { cost, reached, parts, best } = await withProgress('Bounding', ({ jobs, signal, onProgress }) =>
      jobs.run(
        'bound',
        { problem, plan: solved?.plan, options, startedAt },
        { signal, onProgress: ({ done }) => onProgress?.(done) },
      ),
    );

    const { unplanned, routes } = evaluate(problem, best.plan);
    if (unplanned.length > 0) {
      console.error(
        `The plan found leaves out ${formatCount(unplanned.length, 'order')}. The bound covers plans that serve as much or more.`,
      );
    }
    const idleVehicles = problem.rules.useAllVehicles && routes.length < problem.vehicles.length;
    if (idleVehicles) {
      console.error(
        `The plan found uses ${formatCount(routes.length, 'vehicle')}. The bound covers plans with as many or more.`,
      );
    }
    for (const part of parts) console.log(`${part.name}: ${floored(part.cost)}`);
    console.log(`${reached && !idleVehicles ? 'Proven best plan' : 'Best plan seen'}: ${best.cost.toFixed(2)}`);
    console.log(floored(cost));
  },
});
