import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';

const TILE =
  '<svg xmlns="http://www.w3.org/2000/svg" width="256" height="256"><path d="M0 0h256v256H0z" fill="#eef0ea" stroke="#dde0d8"/></svg>';

/** A tile server on loopback whose every tile is a plain square. */
export async function startTiles() {
  const server = createServer((_, response) => response.writeHead(200, { 'content-type': 'image/svg+xml' }).end(TILE));
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const { port } = server.address() as AddressInfo;
  return { url: `http://127.0.0.1:${port}/{z}/{x}/{y}.png`, close: () => server.close().closeAllConnections() };
}
