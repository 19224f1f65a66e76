import { mkdirSync, readFileSync, watch, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { gunzipSync } from 'node:zlib';
import { csvOf } from '../../app/formats/exports/csv.ts';
import { ordersGrid } from '../../app/formats/lists/grids.ts';
import { newCustomer } from '../../app/model/order.ts';
import { DEFAULT_SETTINGS } from '../../app/model/settings.ts';
import { inspect } from '../../main/store/database.ts';
import { readMigrations, versionOf } from '../../main/store/migrate.ts';
import type { Store } from '../../main/store/store.ts';
import { FIXTURE, fixturePath } from '../../tests/store/fixture-data.ts';
import { changesFor, spiralDay } from '../../tests/support/seed.ts';
import type { Call } from '../../tests/support/served.ts';

/** One backend's short life. */
export interface Scene {
  /** Before the backend starts. */
  prepare?(): void;
  /** Resolves at the moment to kill. */
  work(ready: Promise<{ call: Call }>): Promise<void>;
  /** Looks at the files as the kill left them. */
  glance?(): void;
  /** On the data as the next start opens it. Throws at a loss; otherwise says where the kill landed. */
  check(store: Store): string;
}

type MakeScene = (folder: string, chance: () => number) => Scene;

const DATE = '2030-02-04';
const IMPORTED = 3000;
const PLANNED = 60;

function insist(holds: boolean, loss: string): void {
  if (!holds) throw new Error(loss);
}

/** Calls fail once the backend is dead, which is the point. Any other failure is a fault of the run. */
function untilKilled(work: () => Promise<unknown>): void {
  work().catch((error: unknown) => {
    if (!(error instanceof TypeError)) throw error;
  });
}

/** Each edit adds a customer and her order, so that half an edit would show. */
function editing(): { start(call: Call): void; check(store: Store): boolean } {
  const date = '2030-02-05';
  const [order] = spiralDay(date, 1).orders;
  let confirmed = 0;
  return {
    start: (call) =>
      untilKilled(async () => {
        for (; ; confirmed++) {
          const id = `E${confirmed}`;
          const changes = changesFor({ date, customers: [newCustomer({ id })], orders: [{ ...order, id }] });
          await call('edit', { label: id, changes });
        }
      }),
    check(store) {
      const customers = store.customers().filter(({ id }) => id.startsWith('E')).length;
      insist(customers >= confirmed, `${confirmed} edits were confirmed, and ${customers} are stored.`);
      insist(customers === store.day(date).orders.length, 'Half an edit is stored.');
      return customers > confirmed;
    },
  };
}

const edits: MakeScene = (_, chance) => {
  const stream = editing();
  return {
    async work(ready) {
      stream.start((await ready).call);
      await sleep(100 + chance() * 300);
    },
    check: (store) => (stream.check(store) ? 'after a commit, before its answer' : 'before a commit'),
  };
};

/** A first import, left to finish, shows how long the next one will take. */
const imports: MakeScene = (_, chance) => {
  const bytes = csvOf(ordersGrid(spiralDay(DATE, IMPORTED).orders));
  const later = '2030-02-06';
  let confirmed = false;
  return {
    async work(ready) {
      const { call } = await ready;
      const open = async (date: string): Promise<() => Promise<unknown>> => {
        const { id } = await call('import.open', { name: 'orders.csv', bytes, date });
        return () => call('import.commit', { id, choices: {}, leaveOutErrors: false });
      };
      const first = await open(DATE);
      const start = performance.now();
      await first();
      const milliseconds = performance.now() - start;
      const second = await open(later);
      untilKilled(() => second().then(() => (confirmed = true)));
      await sleep(chance() * milliseconds * 1.1);
    },
    check(store) {
      const [earlier, stored] = [DATE, later].map((date) => store.day(date).orders.length);
      insist(earlier === IMPORTED, 'A confirmed import is lost.');
      insist(stored === IMPORTED || (stored === 0 && !confirmed), `${stored} of ${IMPORTED} orders are stored.`);
      return stored === 0 ? 'before the import was stored' : 'after it was stored';
    },
  };
};

const planning: MakeScene = (_, chance) => {
  const stream = editing();
  return {
    async work(ready) {
      const { call } = await ready;
      const settings = { ...DEFAULT_SETTINGS, tileUrl: '', planningTime: 0.5 };
      await call('edit', {
        label: 'seed',
        changes: [...changesFor(spiralDay(DATE, PLANNED, 4)), { kind: 'settings', settings }],
      });
      await call('planning.start', { date: DATE, mode: 'fresh' });
      stream.start(call);
      await sleep(chance() * 1200);
    },
    check(store) {
      stream.check(store);
      const visits = store.storedDay(DATE).plan.routes.flatMap((route) => route.visits).length;
      insist(visits === 0 || visits === PLANNED, `The plan has ${visits} of ${PLANNED} visits.`);
      return visits === 0 ? 'while solving' : 'after the plan was stored';
    },
  };
};

/** Migrating takes milliseconds, so the kill is timed from the backup that comes just before it. */
const migration: MakeScene = (folder, chance) => {
  const [file, backups] = [join(folder, 'loadline.db'), join(folder, 'backups')];
  let version = 0;
  return {
    prepare() {
      mkdirSync(backups);
      writeFileSync(file, gunzipSync(readFileSync(fixturePath(1))));
    },
    async work() {
      await new Promise<void>((resolve) => {
        const watcher = watch(backups, () => resolve(watcher.close()));
      });
      await sleep(chance() * 25);
    },
    glance: () => (version = inspect(file, versionOf)),
    check(store) {
      const { orders, savedPlans } = store.storedDay(FIXTURE.date);
      insist(orders.length === FIXTURE.orders.length && savedPlans.length === 1, 'Migrated data is lost.');
      store.edit('add', [{ kind: 'customers', put: [newCustomer({ id: 'After' })] }]);
      return `at version ${version} of ${readMigrations().length}`;
    },
  };
};

export const SCENES = { edits, imports, planning, migration };
