import type { Command } from './command.ts';

interface Entry {
  summary: string;
  /** A solver's process is started while the command itself still loads. */
  solves?: boolean;
  load(): Promise<{ command: Command }>;
}

/** Loaded on demand, so that each command starts with only what it uses. */
export const COMMANDS: Record<string, Entry> = {
  serve: { summary: 'Run the app on this computer, for a browser', load: () => import('./serve.ts') },
  read: { summary: 'Show a list of orders as the importer understands it', load: () => import('./read.ts') },
  plan: { summary: 'Plan a day and write its route sheets', solves: true, load: () => import('./plan.ts') },
  solve: { summary: 'Solve a VRPLIB or VROOM file', solves: true, load: () => import('./solve.ts') },
  bound: { summary: 'Give a cost that no plan for a VRPLIB or VROOM file can beat', load: () => import('./bound.ts') },
  methods: { summary: 'List the planning methods', load: () => import('./methods.ts') },
};
