import { prepareDay, reportOn } from '../../app/evaluate/report.ts';
import { warningsBefore } from '../../app/evaluate/warnings.ts';
import { planJson } from '../../app/formats/exports/plan-json.ts';
import { tidy } from '../../app/formats/sheets/wording.ts';
import type { Day } from '../../app/model/day.ts';
import { formatCount } from '../../app/model/display.ts';
import type { IsoDate } from '../../app/model/units.ts';
import { boxAround } from '../../app/roads/day-places.ts';
import { drivenLegs, roadPicture } from '../../app/roads/legs.ts';
import { roadTroubles } from '../../app/roads/trouble.ts';
import { DEFAULT_WORKERS } from '../jobs/run-solver.ts';
import { defineCommand } from './command.ts';
import { LIST_FLAGS } from './list-flags.ts';
import { progressLine, withMap } from './map-file.ts';
import { prepareFolder, writePlanFiles } from './plan-files.ts';
import { DAY_FLAGS, localeOf, rulesOf, settingsOf } from './plan-flags.ts';
import { planSummary } from './plan-summary.ts';
import { readDayLists } from './read-lists.ts';
import { SOLVER_FLAGS, solverChoices, withChoices } from './solver-flags.ts';
import { readySolvers, solveOnCommandLine } from './solving.ts';

export const command = defineCommand({
  operands: ['ORDERS'],
  flags: {
    fleet: { value: 'FLEET', required: true, help: 'The list of vehicles and their depots' },
    out: { value: 'DIR', help: 'Write the route sheets here, as PDF, XLSX, CSV, GPX and GeoJSON' },
    json: { help: 'Print the plan as JSON' },
    ...SOLVER_FLAGS,
    ...DAY_FLAGS,
    ...LIST_FLAGS,
  },
  examples: [
    'loadline plan orders.csv --fleet fleet.csv --out sheets',
    'loadline plan orders.csv --fleet fleet.csv --map region.osm.pbf --out sheets',
    'loadline plan orders.xlsx --fleet fleet.xlsx --seconds 10 --free-space 100 --json',
  ],
  async run([ordersPath], flags) {
    const choices = solverChoices(flags, DEFAULT_WORKERS);
    const [rules, settings, locale] = [rulesOf(flags), settingsOf(flags), localeOf(flags)];
    const solvers = readySolvers(choices);
    await withMap(flags.map, async (map) => {
      const { date, warnings, ...lists } = await readDayLists(ordersPath, flags.fleet, flags, map);
      if (flags.out !== undefined) await prepareFolder(flags.out);
      const { defaultService, kmPerHour } = settings;
      const day: Day = { ...lists, date: date ?? today(), rules, defaultService, kmPerHour, roads: null };
      if (map) day.roads = await map.roads.travel(day, { onProgress: progressLine('Road times') });
      await solvers;
      const readAt = performance.now();
      const prepared = prepareDay(withChoices(day, choices));

      const untimed = flags['service-minutes'] === undefined ? untimedNote(day) : [];
      const offRoad = roadTroubles(day).map(({ name, message }) => `${name} ${message}`);
      for (const warning of [...warnings, ...untimed, ...offRoad, ...warningsBefore(prepared)])
        console.error(tidy(warning, 'long'));

      const { plan } = await solveOnCommandLine(prepared.problem, choices, readAt);
      const report = reportOn(prepared, plan);
      console.log(flags.json ? JSON.stringify(planJson(report), null, 2) : planSummary(report));
      if (flags.out === undefined) return;
      const roads =
        map && roadPicture(report, await map.roads.shapes(drivenLegs(report)), map.backdrop(boxAround(day)));
      await writePlanFiles(flags.out, { report, settings, roads }, locale);
    });
  },
});

function untimedNote({ orders }: Day): string[] {
  const count = orders.filter(({ service }) => service === null).length;
  if (count === 0) return [];
  return [
    `No service time is given for ${formatCount(count, 'order')}: taking 0 minutes. --service-minutes sets another.`,
  ];
}

function today(): IsoDate {
  const now = new Date();
  return new Date(now.getTime() - now.getTimezoneOffset() * 60_000).toISOString().slice(0, 10);
}
