import { setTimeout as pause } from 'node:timers/promises';
import { Refusal } from '../../../app/model/refusal.ts';
import { VERSION } from '../../about.ts';
import { TooLarge } from '../router.ts';
import { unreadable } from './answers.ts';

/** In milliseconds. */
export interface Patience {
  timeout: number;
  /** Before each further try. */
  pauses: number[];
  /** The longest `Retry-After` that is waited out. */
  longestWait: number;
}

export const PATIENT: Patience = { timeout: 30_000, pauses: [1000, 4000, 16_000, 45_000], longestWait: 120_000 };
/** For a user who is watching a button. */
export const BRIEF: Patience = { timeout: 10_000, pauses: [], longestWait: 0 };

/** A server that is down is given up sooner than one that asks for time. */
const TRIES_WHEN_DOWN = 3;
const LARGEST_ANSWER = 64 * 2 ** 20;
const LONGEST_QUOTE = 200;

export interface Service {
  /** For messages: `OSRM at example.org`. */
  name: string;
  url: string;
  /** Kept out of every message. */
  key?: string;
  patience: Patience;
  /** Turns the body of a refused request into the error to throw. `say` words the server's reason. */
  failure?(body: unknown, say: (reason: unknown) => string): Refusal | undefined;
}

export interface Request {
  path: string;
  query?: Record<string, string>;
  headers?: Record<string, string>;
  /** Sent as JSON, by POST. */
  body?: object;
  signal?: AbortSignal;
}

interface Setback {
  message: string;
  isBusy?: boolean;
  wait?: number;
}

/** Resolves to the JSON of a good answer. Anything else is a `Refusal` that names the server, and never the key. */
export async function fetchJson(service: Service, request: Request): Promise<unknown> {
  const { pauses, longestWait } = service.patience;
  for (let tries = 1; ; tries++) {
    const outcome = await attempt(service, request);
    if ('value' in outcome) return outcome.value;
    const { message, isBusy, wait = 0 } = outcome;
    if (tries > pauses.length || wait > longestWait || (!isBusy && tries >= TRIES_WHEN_DOWN))
      throw new Refusal(message);
    await pause(Math.max(wait, pauses[tries - 1]), undefined, { signal: request.signal });
  }
}

async function attempt(
  service: Service,
  { path, query, headers, body, signal }: Request,
): Promise<{ value: unknown } | Setback> {
  const { name, key, patience } = service;
  const search = Object.entries(query ?? {}).map(([field, value]) => `${field}=${encodeURIComponent(value)}`);
  const timeout = AbortSignal.timeout(patience.timeout);
  let response: Response;
  let value: unknown;
  try {
    response = await fetch(service.url.replace(/\/+$/, '') + path + (query ? `?${search.join('&')}` : ''), {
      method: body ? 'POST' : 'GET',
      headers: { 'user-agent': `Loadline/${VERSION}`, ...(body && { 'content-type': 'application/json' }), ...headers },
      body: body && JSON.stringify(body),
      // A redirect could carry the key and the customers to a host that the user never named.
      redirect: 'manual',
      signal: AbortSignal.any(signal ? [signal, timeout] : [timeout]),
    });
    value = await jsonOf(response);
  } catch (error) {
    signal?.throwIfAborted();
    if (timeout.aborted)
      return { message: `${name} did not answer within ${patience.timeout / 1000} s. Try again later.` };
    const { code = 'no connection' } = ((error as Error).cause ?? {}) as { code?: string };
    return { message: `${name} cannot be reached (${code}). Check its address and the network.` };
  }
  const { ok, status } = response;
  if (ok && value === undefined) throw unreadable(name);
  if (ok) return { value };
  const say = (reason: unknown): string => {
    const words = key ? String(reason).replaceAll(key, '…').replaceAll(encodeURIComponent(key), '…') : String(reason);
    return `${name} refused the request: ${words.slice(0, LONGEST_QUOTE)}`;
  };
  const wait = waitAskedBy(response);
  if (status === 429) return { message: `${name} has had too many requests. Try again later.`, isBusy: true, wait };
  if (status === 401 || status === 403)
    throw new Refusal(`${name} denies access. Check the key, and whether its quota is used up.`);
  if (status === 413 || status === 414) throw new TooLarge(say('it is too large.'));
  const failure = value === undefined ? undefined : service.failure?.(value, say);
  if (failure && (status < 500 || failure.constructor !== Refusal)) throw failure;
  if (status >= 500) return { message: `${name} has a fault of its own (HTTP ${status}). Try again later.`, wait };
  if (status < 400) throw new Refusal(`${name} points to another address. Enter that address, perhaps with https://.`);
  throw new Refusal(`${name} does not know the request (HTTP ${status}). Check the kind of server and its address.`);
}

/** `undefined` for what is no JSON, or is endless. */
async function jsonOf({ body }: Response): Promise<unknown> {
  const chunks: Uint8Array[] = [];
  let bytes = 0;
  for await (const chunk of body ?? []) {
    if ((bytes += chunk.length) > LARGEST_ANSWER) return undefined;
    chunks.push(chunk);
  }
  try {
    return JSON.parse(Buffer.concat(chunks).toString());
  } catch {
    return undefined;
  }
}

function waitAskedBy({ headers }: Response): number {
  const asked = headers.get('retry-after') ?? '';
  return (/^\d+$/.test(asked) ? Number(asked) * 1000 : Date.parse(asked) - Date.now()) || 0;
}
