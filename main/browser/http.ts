import type { IncomingMessage, ServerResponse } from 'node:http';
import { stringify } from 'devalue';
import type { WireMessage } from '../../app/api/wire.ts';

export class HttpRefusal extends Error {
  readonly status: number;

  constructor(status: number, message: string) {
    super(message);
    this.status = status;
  }
}

/** Counts as it reads, since a body need not declare its length. */
export async function* bodyOf(request: IncomingMessage, mostBytes: number): AsyncGenerator<Buffer> {
  const tooLarge = new HttpRefusal(
    413,
    `That is larger than the ${mostBytes / 2 ** 20} MB that Loadline takes at once.`,
  );
  if (Number(request.headers['content-length']) > mostBytes) throw tooLarge;
  let size = 0;
  for await (const chunk of request.iterator({ destroyOnReturn: false })) {
    if ((size += chunk.length) > mostBytes) throw tooLarge;
    yield chunk;
  }
}

export function startMessages(response: ServerResponse): void {
  response.writeHead(200, { 'content-type': 'application/x-ndjson' }).flushHeaders();
}

export function lineOf(message: WireMessage): string {
  return `${stringify(message)}\n`;
}
