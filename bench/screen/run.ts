/** Times the plan screen in Chromium against the real backend. Usage: npm run bench:screen [-- ORDERS...] */
import { cpus } from 'node:os';
import { withApp } from '../../tests/support/browser-app.ts';
import { changesFor } from '../../tests/support/seed.ts';
import { bigDay, STOPS_PER_ROUTE } from './big-day.ts';
import { drop, editDemand, openDay, pan, repeated } from './measures.ts';
import { percentile } from './stopwatch.ts';

const EDITS = 40;
const OPENINGS = 5;
const sizes = process.argv.length > 2 ? process.argv.slice(2).map(Number) : [200, 2000];
if (!sizes.every((size) => size >= 2 * STOPS_PER_ROUTE && size <= 20_000 && size % STOPS_PER_ROUTE === 0)) {
  throw new Error(`Give numbers of orders from ${2 * STOPS_PER_ROUTE} to 20000, in steps of ${STOPS_PER_ROUTE}.`);
}

const rows: string[] = [];
function report(orders: number, what: string, times: number[]): void {
  const figures = [0.5, 0.95, 1].map((share) => percentile(times, share).toFixed(0));
  rows.push(`| ${[orders, what, times.length, ...figures].join(' | ')} |`);
}

for (const orders of sizes) {
  await withApp(async ({ page, call, open, today }) => {
    await call('edit', { label: 'add the day', changes: changesFor(bigDay(today, orders)) });
    await open();
    report(orders, 'Open the day', await repeated(OPENINGS, () => openDay(page)));
    report(orders, 'Drop to repainted timeline', await repeated(EDITS, (round) => drop(page, round)));
    report(orders, 'Frame while panning', await pan(page));
    report(orders, 'Demand to repainted timeline', await repeated(EDITS, (round) => editDemand(page, round)));
  });
}
console.log(`${cpus().length} cores of ${cpus()[0].model}; 20,000 customers stored; times in ms\n`);
console.log(
  ['| Orders | What | Samples | Median | 95th percentile | Longest |', `${'| --- '.repeat(6)}|`, ...rows].join('\n'),
);
