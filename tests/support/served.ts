import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { parse, stringify } from 'devalue';
import type { CallInput, CallName, CallOutput, Reply } from '../../app/api.ts';
import { TOKEN_HEADER } from '../../app/api/wire.ts';

export const LAUNCHER = join(import.meta.dirname, '../../bin/loadline.js');

export type Call = <Name extends CallName>(name: Name, input: CallInput<Name>) => Promise<CallOutput<Name>>;

export function valueOf<Value>(reply: Reply<unknown>): Value {
  if (!reply.ok) throw new Error(reply.message);
  return reply.value as Value;
}

/** Calls a served backend as its page does. A refusal is thrown. */
export function callerOf(address: string): Call {
  const url = new URL(address);
  const headers = { [TOKEN_HEADER]: url.searchParams.get('token') ?? '' };
  return async (name, input) => {
    const response = await fetch(new URL('/call', url), { method: 'POST', headers, body: stringify({ name, input }) });
    const text = await response.text();
    if (!response.ok) throw new Error(text);
    return valueOf(parse(text.trimEnd().split('\n').at(-1)!).reply);
  };
}

/** Starts `loadline serve` in a process of its own, with no map tiles unless `env` names some. */
export function spawnServer(dataFolder: string, { env = {}, command = [process.execPath, LAUNCHER] } = {}) {
  const child = spawn(command[0], [...command.slice(1), 'serve', '--data', dataFolder, '--no-open'], {
    env: { ...process.env, LOADLINE_TILES: '', ...env },
  });
  let errors = '';
  child.stderr.on('data', (text) => (errors += text));
  const ended = once(child, 'close');
  const ready = Promise.race([
    once(createInterface(child.stdout), 'line').then(([url]) => ({ url: url as string, call: callerOf(url) })),
    ended.then(() => Promise.reject(new Error(`The backend did not start: ${errors}`))),
  ]);
  async function stop(signal: NodeJS.Signals = 'SIGTERM') {
    child.kill(signal);
    await ended;
  }
  return { pid: child.pid!, ready, stop };
}

export async function startServer(...args: Parameters<typeof spawnServer>) {
  const { ready, ...server } = spawnServer(...args);
  return { ...server, ...(await ready) };
}
