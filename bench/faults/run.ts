/** npm run bench:faults -- [KILLS] [SEED]: kills the backend at random moments, and checks what it leaves. */
import { existsSync, mkdtempSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { Random } from '../../app/search/random.ts';
import { BackupFolder } from '../../main/safety/backup-folder.ts';
import { run as isSound } from '../../main/safety/backup-task.ts';
import { DATABASE_FILE, openData } from '../../main/safety/open-data.ts';
import { Store } from '../../main/store/store.ts';
import { untilEnded } from '../../tests/support/processes.ts';
import { spawnServer } from '../../tests/support/served.ts';
import { childrenOf } from '../support/processes.ts';
import { scratchFolder } from '../support/scratch.ts';
import { SCENES, type Scene } from './scenes.ts';

const [kills = 200, seed = 1] = process.argv.slice(2).map(Number);
const random = new Random(seed);
const scratch = scratchFolder();

async function killDuring(name: string, scene: Scene, folder: string): Promise<string> {
  scene.prepare?.();
  const server = spawnServer(folder);
  // A kill during start-up leaves it never ready.
  server.ready.catch(() => {});
  let solvers: number[];
  try {
    await scene.work(server.ready);
    solvers = name === 'planning' ? childrenOf(server.pid) : [];
  } finally {
    await server.stop('SIGKILL');
  }
  await Promise.all(solvers.map(untilEnded));

  scene.glance?.();
  const backups = new BackupFolder(folder);
  const files = [join(folder, DATABASE_FILE), ...backups.list().map(({ id }) => backups.pathOf(id))];
  for (const from of files) if (!isSound({ from })) throw new Error(`${from} fails its integrity check.`);
  const database = openData(folder);
  try {
    if (existsSync(join(folder, 'damaged'))) throw new Error('The database was set aside as damaged.');
    if (database.prepare('PRAGMA foreign_key_check').get()) throw new Error('A foreign key is broken.');
    return scene.check(new Store(database));
  } finally {
    database.close();
  }
}

const scenes = Object.entries(SCENES);
const outcomes: string[] = [];
let failures = 0;
for (let kill = 0; kill < kills; kill++) {
  const [name, make] = scenes[kill % scenes.length];
  const folder = mkdtempSync(join(scratch, name));
  try {
    outcomes.push(
      `${name}: ${await killDuring(
        name,
        make(folder, () => random.unit()),
        folder,
      )}`,
    );
  } catch (error) {
    failures++;
    console.error(`Kill ${kill + 1}, during ${name}:`, error);
  }
  rmSync(folder, { recursive: true });
}
for (const [outcome, { length }] of Map.groupBy(outcomes.sort(), String))
  console.log(`${String(length).padStart(4)}  ${outcome}`);
console.log(`${kills} kills, ${failures} with a loss or a process left`);
process.exitCode = failures > 0 ? 1 : 0;
