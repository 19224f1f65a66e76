import { EventEmitter, once } from 'node:events';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { onTestFinished } from 'vitest';
import type { BackendEvent, Events } from '../../app/api.ts';
import { openBackend, type Shell } from '../../main/backend.ts';
import { startChildProcess } from '../../main/jobs/child-process.ts';
import { changesFor, type Seed } from './seed.ts';
import { valueOf, type Call } from './served.ts';

/** Or the day's backup would land in the middle of a test that runs slowly. */
const AFTER_ANY_TEST = 20 * 60_000;

/** Removed when the test ends. */
export function tempFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'loadline-test-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true, maxRetries: 5 }));
  return folder;
}

/** The real backend in this process, closed when the test ends. Messages are cloned, as between processes. */
export function testBackend(shell: Partial<Shell> = {}, firstBackupIn = AFTER_ANY_TEST) {
  const events: BackendEvent[] = [];
  const saved: { name: string; bytes: Uint8Array }[] = [];
  /** The paths that the user will choose in the next dialogs. With none left, she cancels. */
  const picks: string[] = [];
  const emitter = new EventEmitter();
  const backend = openBackend(
    {
      dataFolder: shell.dataFolder ?? tempFolder(),
      startProcess: startChildProcess,
      files: {
        async save(file) {
          saved.push({ name: file.name, bytes: 'bytes' in file ? file.bytes : readFileSync(file.path) });
          return file.name;
        },
        async pick(_, use) {
          const path = picks.shift();
          return path ? use({ name: basename(path), path }) : null;
        },
      },
      send(event) {
        events.push(structuredClone(event));
        emitter.emit(event.name, event.data);
      },
      ...shell,
    },
    firstBackupIn,
  );
  onTestFinished(backend.close);
  const call: Call = async (name, input) => valueOf(structuredClone(await backend.call(name, structuredClone(input))));
  return {
    ...backend.context,
    context: backend.context,
    call,
    reply: backend.call,
    close: backend.close,
    events,
    saved,
    picks,
    seed: (seed: Seed) => call('edit', { label: 'add test data', changes: changesFor(seed) }),
    next: async <Name extends keyof Events>(name: Name) => (await once(emitter, name))[0] as Events[Name],
  };
}
