// Starts the app in the current folder as Electron would, but with the fake, and takes it through a day.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { registerHooks } from 'node:module';
import { join, resolve } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { runInNewContext } from 'node:vm';
import * as electron from '../../tests/desktop/fake-electron.ts';
import { valueOf } from '../../tests/support/served.ts';

const data = (process.env.LOADLINE_DATA = process.argv[2]);
const url = import.meta.resolve('../../tests/desktop/fake-electron.ts');
registerHooks({
  resolve: (name, context, next) => (name === 'electron' ? { url, shortCircuit: true } : next(name, context)),
});

await import(resolve(JSON.parse(readFileSync('package.json', 'utf8')).main));
await sleep(100);
assert.deepEqual(electron.dialog.showErrorBox.mock.calls, []);
const [window] = electron.state.windows;
// A sandboxed preload can require nothing but Electron.
runInNewContext(readFileSync(window.options.webPreferences.preload, 'utf8'), {
  require: (name) => ({ electron })[name],
});
const page = electron.state.exposed.loadline;
const call = async (name, input) => valueOf(await page.call(name, input));
assert.match(await (await electron.protocol.handle.mock.lastCall[1]({ url: window.url })).text(), /<script/);

const date = '2030-01-07';
for (const name of ['fleet.csv', 'orders.csv']) {
  const bytes = readFileSync(new URL(`../../examples/${name}`, import.meta.url));
  const { id } = await call('import.open', { name, bytes, date });
  await call('import.commit', { id, choices: {}, leaveOutErrors: false });
}
const ended = new Promise((done) =>
  page.listen((event) => event.name === 'planning.ended' && done(event.data.outcome)),
);
await call('planning.start', { date, mode: 'fresh' });
assert.equal((await ended).kind, 'stored');
for (const format of ['xlsx', 'pdf']) {
  electron.dialog.showSaveDialog.mockResolvedValue({ filePath: join(data, format) });
  await call('export.plan', { source: { date }, format });
}
assert.equal(readFileSync(join(data, 'pdf'), 'latin1').slice(0, 4), '%PDF');
electron.app.quit();
console.log('the packed main migrated, imported, planned and exported');
