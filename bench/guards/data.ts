import type { Guard } from './guard.ts';

const [BACKUPS, TROUBLE] = ['safety/backups', 'safety/trouble'];
const OPENING = 'main/safety/open-data.ts';
const CHECKING = 'main/safety/backup-task.ts';

export const DATA_GUARDS: Guard[] = [
  {
    name: 'daily backup',
    cut: ['main/backend.ts', 'setInterval(backUp', 'setInterval(() => {}'],
    test: [BACKUPS, 'each day'],
  },
  { name: 'thinning', cut: ['main/safety/backups.ts', 'this.folder.thin();'], test: [BACKUPS, 'thins the folder'] },
  {
    name: 'backup before a migration',
    cut: [OPENING, 'version > 0 &&', 'false &&'],
    test: ['store/migrations', 'level 1'],
  },
  {
    name: 'backup before a restore',
    cut: ['main/safety/backups.ts', 'if (!store.records.isEmpty())', 'if (false)'],
    test: [BACKUPS, 'taken back'],
  },
  {
    name: 'integrity check of a backup',
    cut: [CHECKING, "database.pragma('integrity_check(1)', { simple: true }) !== 'ok'", 'false'],
    test: [BACKUPS, 'wrong file'],
  },
  { name: 'records of a backup', cut: [CHECKING, '|| hasGarbledRecord(database)'], test: [BACKUPS, 'wrong file'] },
  {
    name: "another program's database",
    cut: [CHECKING, '!== APPLICATION_ID', '=== -1'],
    test: [BACKUPS, 'wrong file'],
  },
  {
    name: 'newer backup',
    cut: [CHECKING, 'refuseIfNewer(database, readMigrations().length);'],
    test: [BACKUPS, 'wrong file'],
  },
  {
    name: 'newer database',
    cut: [OPENING, 'refuseIfNewer(database, migrations.length);'],
    test: [TROUBLE, 'newer version'],
  },
  {
    name: 'damaged file kept',
    cut: [OPENING, 'join(aside, name)', "join(aside, 'lost')"],
    test: [TROUBLE, 'does not open'],
  },
  {
    name: 'damage found in use',
    cut: ['main/backend.ts', 'isDamage(error) ?', 'false ?'],
    test: [TROUBLE, 'a read finds'],
  },
  {
    name: 'only a good backup offered',
    cut: ['main/safety/backups.ts', 'await checking.catch(() => false)', 'await checking.then(() => true)'],
    test: [TROUBLE, 'does not open'],
  },
  { name: 'missing database', cut: [OPENING, 'version === 0 &&', 'false &&'], test: [TROUBLE, 'has gone'] },
  { name: 'full disk', cut: ['main/safety/errors.ts', '  FULL:', '  NONE:'], test: [TROUBLE, 'max_page_count'] },
  { name: 'read-only data', cut: ['main/safety/errors.ts', 'READONLY: NOT_WRITABLE,'], test: [TROUBLE, 'query_only'] },
  { name: 'lock on the data', cut: ['main/safety/lock.ts', '; BEGIN EXCLUSIVE'], test: [TROUBLE, 'second backend'] },
  {
    name: 'one transaction for an edit',
    cut: ['main/store/store.ts', 'records.database.transaction(work).immediate(writer)', 'work(writer)'],
    test: [TROUBLE, 'max_page_count'],
  },
  {
    name: 'one transaction for a migration',
    cut: ['main/store/migrate.ts', 'database.transaction(', '('],
    test: ['store/migrations', 'migration that fails'],
  },
  {
    name: 'commits reach the disk',
    cut: ['main/store/database.ts', 'synchronous = FULL', 'synchronous = OFF'],
    test: ['store/migrations', 'durable'],
  },
  {
    name: 'whole exports',
    cut: ['main/files.ts', 'const partial = ', 'const partial = path || '],
    test: [TROUBLE, 'written whole'],
  },
  { name: 'tasks end at closing', cut: ['main/backend.ts', 'jobs.killAll();'], test: [TROUBLE, 'closing'] },
  {
    name: 'tasks end after a kill',
    cut: ['main/jobs/serve-task.ts', 'new Worker(WATCHDOG', 'new Worker(""'],
    test: ['jobs/jobs', 'parent is killed'],
  },
  {
    name: 'the app ends with its launcher',
    cut: ['bin/node.js', 'if (launcher)', 'if (false)'],
    test: ['cli/frame', 'SIGKILL reaches'],
  },
  {
    name: 'tabs follow changes',
    cut: ['main/browser/pages.ts', 'response.write(line)', 'void line'],
    test: ['browser/server', 'every tab'],
  },
];
