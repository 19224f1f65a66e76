import type { BackupCalls, BackupEvents } from './api/backups.ts';
import type { ShellEvents } from './api/shell.ts';
import type { CompareCalls, CompareEvents } from './api/comparing.ts';
import type { ExportCalls } from './api/exporting.ts';
import type { ImportCalls } from './api/importing.ts';
import type { PlanningCalls, PlanningEvents } from './api/planning.ts';
import type { RecordCalls, RecordEvents, SavedPlanCalls } from './api/records.ts';
import type { RoadCalls, RoadEvents } from './api/roads.ts';

/** Everything that the renderer can ask of main. Each feature declares its calls in `api/`. */
export type Calls = RecordCalls &
  SavedPlanCalls &
  BackupCalls &
  RoadCalls &
  PlanningCalls &
  CompareCalls &
  ImportCalls &
  ExportCalls;

/** Everything that main tells the renderer unasked. */
export type Events = ShellEvents & BackupEvents & RoadEvents & RecordEvents & CompareEvents & PlanningEvents;

export type CallName = keyof Calls;
export type CallInput<Name extends CallName> = Parameters<Calls[Name]>[0];
export type CallOutput<Name extends CallName> = ReturnType<Calls[Name]>;

/** Errors cross as data, since a structured clone drops an `Error`'s fields. */
export type Reply<Value> = { ok: true; value: Value } | { ok: false; refused: boolean; message: string };

export type BackendEvent = { [Name in keyof Events]: { name: Name; data: Events[Name] } }[keyof Events];

/** What a shell gives the page: Electron's preload as `window.loadline`, the browser shell over HTTP. */
export interface Transport {
  call<Name extends CallName>(name: Name, input: CallInput<Name>): Promise<Reply<CallOutput<Name>>>;
  /** Returns the way to stop listening. */
  listen(listener: (event: BackendEvent) => void): () => void;
}
