import { once } from 'node:events';
import { statSync } from 'node:fs';
import { request, type IncomingMessage } from 'node:http';
import { join } from 'node:path';
import { Readable } from 'node:stream';
import { text } from 'node:stream/consumers';
import { parse, stringify } from 'devalue';
import { expect, onTestFinished, test } from 'vitest';
import { newCustomer } from '../../app/model/order.ts';
import { bodyOf } from '../../main/browser/http.ts';
import { MOST_PAGES } from '../../main/browser/pages.ts';
import { LARGEST_CALL } from '../../main/browser/routes.ts';
import { serve } from '../../main/browser/server.ts';
import { tempFolder } from '../support/backend.ts';
import { useTinyScreen } from '../support/screen.ts';

const CALL = stringify({ name: 'days.list', input: null });

async function served() {
  useTinyScreen();
  const dataFolder = join(tempFolder(), 'data');
  const server = await serve({ dataFolder, port: 0 });
  onTestFinished(server.close);
  const { hostname, port, searchParams } = new URL(server.url);
  const token = searchParams.get('token')!;
  async function send(path: string, { headers = {}, body = '', given = token } = {}): Promise<IncomingMessage> {
    const all = { ...(given && { 'x-loadline-token': given }), ...headers };
    const sent = request({ hostname, port, path, method: body ? 'POST' : 'GET', headers: all, agent: false });
    return (await once(sent.on('error', () => {}).end(body), 'response'))[0];
  }
  const status = async (...args: Parameters<typeof send>) => (await send(...args)).resume().statusCode;
  return { hostname, port, token, dataFolder, send, status };
}

test('it binds to loopback, with a new token each time, and a port in use is refused', async () => {
  const [one, other] = [await served(), await served()];
  expect(one.hostname).toBe('127.0.0.1');
  expect(one.token).toMatch(/^[0-9a-f]{48}$/);
  expect(await one.status('/', { given: other.token })).toBe(403);
  await expect(serve({ dataFolder: tempFolder(), port: Number(one.port) })).rejects.toThrow('is in use');
});

test('it answers its own page, under a strict content policy', async () => {
  const { send, port, token } = await served();
  const page = await send(`/?token=${token}`, { given: '' });
  expect(await text(page)).toBe('the page');
  expect(page.headers['content-security-policy']).toMatch(
    /^default-src 'none'; script-src 'self';.*frame-ancestors 'none'/,
  );
  expect(page.headers['referrer-policy']).toBe('strict-origin');
  const answer = await send('/call', { body: CALL, headers: { origin: `http://127.0.0.1:${port}` } });
  expect(parse(await text(answer))).toEqual({ kind: 'reply', reply: { ok: true, value: [] } });
});

test('a foreign Host or Origin is refused, even with the token', async () => {
  const { status, port } = await served();
  const foreign = [
    { host: `other.example:${port}` },
    { host: '127.0.0.1:1' },
    { origin: 'https://other.example' },
    { origin: 'http://127.0.0.1:1' },
    { origin: 'null' },
  ];
  for (const headers of foreign) {
    expect([await status('/call', { body: CALL, headers }), await status('/app.js', { headers })]).toEqual([403, 403]);
  }
});

test('without the token there is no page, call, event or file', async () => {
  const { status } = await served();
  for (const given of ['', 'f'.repeat(48), 'é'.repeat(48)]) {
    for (const path of ['/', '/events', '/download?id=1']) expect(await status(path, { given })).toBe(403);
    for (const path of ['/call', '/upload?id=1']) expect(await status(path, { given, body: CALL })).toBe(403);
  }
});

test('nothing outside its own files is served or written', async () => {
  const { status } = await served();
  expect(await status('/app.js')).toBe(200);
  const outside = [
    '/../private.js',
    '/..%2fprivate.js',
    '/%2e%2e/private.js',
    '/..\\private.js',
    '/download?id=../loadline.db',
  ];
  for (const path of outside) expect(await status(path), path).toBe(404);
  expect(await status('/upload?id=../loadline.db&name=a', { body: 'x' })).toBe(404);
});

test('a body that is too large or no call is refused', async () => {
  const { status } = await served();
  expect(await status('/call', { body: 'x', headers: { 'content-length': LARGEST_CALL + 1 } })).toBe(413);
  expect(await status('/call', { body: '{' })).toBe(400);
  const undeclared = Object.assign(Readable.from([Buffer.alloc(6), Buffer.alloc(6)]), { headers: {} });
  await expect(text(bodyOf(undeclared as IncomingMessage, 10))).rejects.toMatchObject({ status: 413 });
});

test.skipIf(process.platform === 'win32')('only this user can read the data, and the token beside it', async () => {
  const { dataFolder } = await served();
  for (const path of [dataFolder, join(dataFolder, 'address')]) expect(statSync(path).mode & 0o077, path).toBe(0);
});

test('every tab hears of an edit', async () => {
  const { send } = await served();
  const tabs = [await send('/events'), await send('/events')];
  const changes = [{ kind: 'customers', put: [newCustomer({ id: 'Corner Bakery' })] }];
  await text(await send('/call', { body: stringify({ name: 'edit', input: { label: 'add', changes } }) }));
  // Newer tabs displace these two, which ends what they hear.
  for (let tab = 0; tab < MOST_PAGES; tab++) (await send('/events')).on('error', () => {}).resume();
  for (const tab of tabs) expect(await text(tab)).toContain('Corner Bakery');
});

test('one tab too many displaces the oldest, which is told why', async () => {
  const { send } = await served();
  const oldest = await send('/events');
  for (let tab = 0; tab < MOST_PAGES; tab++) (await send('/events')).on('error', () => {}).resume();
  expect(await text(oldest)).toContain('too many tabs');
});
