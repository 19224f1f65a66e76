import type { IncomingMessage, ServerResponse } from 'node:http';
import { text } from 'node:stream/consumers';
import { parse } from 'devalue';
import type { Backend } from '../backend.ts';
import { SAFE_HEADERS, type PageFiles } from '../page-files.ts';
import { LOOPBACK, requireOwnPage, requireToken } from './guard.ts';
import { bodyOf, HttpRefusal, lineOf, startMessages } from './http.ts';
import type { Pages } from './pages.ts';
import type { Transfers } from './transfers.ts';

export const LARGEST_CALL = 128 * 2 ** 20;

export interface Site {
  token: string;
  backend: Backend;
  files: PageFiles;
  pages: Pages;
  transfers: Transfers;
}

export async function answer(site: Site, request: IncomingMessage, response: ServerResponse): Promise<void> {
  response.setHeaders(new Map(Object.entries(SAFE_HEADERS)));
  try {
    await route(site, request, response);
  } catch (error) {
    const refusal = error instanceof HttpRefusal ? error : new HttpRefusal(500, 'Loadline could not answer that.');
    if (refusal !== error) site.backend.context.explain(error);
    if (response.headersSent) response.destroy();
    else response.writeHead(refusal.status, { 'content-type': 'text/plain; charset=utf-8' }).end(refusal.message);
  }
}

async function route(site: Site, request: IncomingMessage, response: ServerResponse): Promise<void> {
  requireOwnPage(request);
  const url = URL.parse(request.url ?? '', `http://${LOOPBACK}`);
  if (!url) throw new HttpRefusal(400, 'That is not an address.');
  const file = request.method === 'GET' ? await site.files(url.pathname) : null;
  // Scripts and styles hold none of the user's data, and the page cannot add a token to its requests for them.
  if (!file || url.pathname === '/') requireToken(request, url, site.token);
  if (file) return void response.writeHead(200, { 'content-type': file.type }).end(file.bytes);

  const id = url.searchParams.get('id') ?? '';
  switch (`${request.method} ${url.pathname}`) {
    case 'POST /call':
      return call(site, request, response);
    case 'GET /events':
      return site.pages.add(response);
    case 'GET /download':
      return site.transfers.download(id, response);
    case 'POST /upload':
      await site.transfers.upload(id, url.searchParams.get('name'), request);
      return void response.end();
    default:
      throw new HttpRefusal(404, 'There is no such page.');
  }
}

async function call({ backend, transfers }: Site, request: IncomingMessage, response: ServerResponse): Promise<void> {
  const { name, input } = readCall(await text(bodyOf(request, LARGEST_CALL)));
  startMessages(response);
  const reply = await transfers.caller.run(response, () => backend.call(name, input));
  response.end(lineOf({ kind: 'reply', reply }));
}

export function readCall(body: string): { name: unknown; input: unknown } {
  try {
    const { name, input } = parse(body);
    return { name, input };
  } catch {
    throw new HttpRefusal(400, 'That is not a call that Loadline can read.');
  }
}
