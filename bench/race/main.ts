import { availableParallelism } from 'node:os';
import { parseArgs } from 'node:util';
import { againstOrTools, againstPyvrp, againstVroom, atLength } from './duels.ts';
import { largeProblems } from './large.ts';
import { openTrack, type Track } from './runs.ts';
import { bestKnownReached, realDay, twoWorkers } from './solo.ts';

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    cases: { type: 'string' },
    'per-family': { type: 'string', default: '2' },
    seeds: { type: 'string', default: '3' },
    cores: { type: 'string', default: String(availableParallelism()) },
  },
});
const size = { perFamily: Number(values['per-family']), seeds: Number(values.seeds) };

const CASES: Record<string, (track: Track) => Promise<void>> = {
  '10s': (track) => againstPyvrp(track, size, 10),
  '1s': (track) => againstPyvrp(track, size, 1),
  '60s': atLength,
  best: bestKnownReached,
  day: realDay,
  workers: (track) => twoWorkers(track),
  large: largeProblems,
  ortools: againstOrTools,
  vroom: againstVroom,
};

const chosen = values.cases?.split(',') ?? Object.keys(CASES);
if (positionals.length !== 1 || !chosen.every((name) => Object.hasOwn(CASES, name))) {
  console.error(`npm run bench -- DATA [--cases ${Object.keys(CASES)}] [--per-family N] [--seeds N] [--cores N]`);
  process.exit(2);
}
const track = await openTrack(positionals[0], Number(values.cores));
for (const name of chosen) await CASES[name](track);
