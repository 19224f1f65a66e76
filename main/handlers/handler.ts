import type { ZodType } from 'zod';
import type { Events } from '../../app/api.ts';
import type { Jobs } from '../jobs/jobs.ts';
import type { Roads } from '../roads/roads.ts';
import type { Backups } from '../safety/backups.ts';
import type { Store } from '../store/store.ts';

/** `name` is only a suggestion. A large file is given by its `path`, and copied. */
export type FileToSave = { name: string } & ({ bytes: Uint8Array } | { path: string });

export interface FileKind {
  /** What is wanted, as the title of a dialog. */
  title: string;
  /** Without the dot. */
  extensions: string[];
}

/** The user chooses every path, in a dialog. The page never names one. */
export interface FileServices {
  /** Writes the file whole or not at all. Resolves to the name that it got, or `null` if the user cancelled. */
  save(file: FileToSave): Promise<string | null>;
  /** For files too large to send as bytes. The path lasts until `use` settles. `null` if the user cancelled. */
  pick<Result>(kind: FileKind, use: (file: { name: string; path: string }) => Promise<Result>): Promise<Result | null>;
}

/** All that a handler may use. */
export interface Context {
  store: Store;
  jobs: Jobs;
  backups: Backups;
  roads: Roads;
  files: FileServices;
  dataFolder: string;
  emit<Name extends keyof Events>(name: Name, data: Events[Name]): void;
  /** Turns an error that the user can put right, such as a full disk, into a `Refusal`, and logs any other. */
  explain(error: unknown): unknown;
  /** The day's road tables, or `null` when travel is estimated. With a `plan`, the shapes of its legs too. */
  roadsFor: Roads['travel'];
}

export interface Handler<Input, Output> {
  input: ZodType<Input>;
  /** Throws a `Refusal` for what the user can put right. */
  run(input: Input): Output | Promise<Output>;
}

/** A feature's calls, implemented: `function importHandlers(context: Context): Handlers<ImportCalls>`. */
export type Handlers<Calls> = {
  [Name in keyof Calls]: Calls[Name] extends (input: infer Input) => infer Output ? Handler<Input, Output> : never;
};
