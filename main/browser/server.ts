import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import { Refusal } from '../../app/model/refusal.ts';
import { openBackend } from '../backend.ts';
import { startChildProcess } from '../jobs/child-process.ts';
import { pageFiles } from '../page-files.ts';
import { publishAddress, withdrawAddress } from './address.ts';
import { LOOPBACK } from './guard.ts';
import { Pages } from './pages.ts';
import { answer } from './routes.ts';
import { Transfers } from './transfers.ts';

export interface Served {
  /** Holds the token, which is new at each start. */
  url: string;
  close(): void;
}

/** The app on loopback. Port 0 takes any that is free. */
export async function serve({ dataFolder, port }: { dataFolder: string; port: number }): Promise<Served> {
  const files = pageFiles();
  const pages = new Pages();
  const transfers = new Transfers(join(dataFolder, 'transfers'));
  const send = pages.send.bind(pages);
  const backend = openBackend({ dataFolder, files: transfers, startProcess: startChildProcess, send });
  transfers.clear();
  const site = { token: randomBytes(24).toString('hex'), backend, files, pages, transfers };
  const server = createServer((request, response) => void answer(site, request, response));

  function close(): void {
    pages.dismissAll('Loadline has been closed. Your work is stored. Start it again to go on.');
    server.close().closeAllConnections();
    transfers.clear();
    withdrawAddress(dataFolder);
    backend.close();
  }

  try {
    await once(server.listen(port, LOOPBACK), 'listening');
  } catch (error) {
    close();
    const taken = (error as NodeJS.ErrnoException).code === 'EADDRINUSE';
    throw new Refusal(`Port ${port} ${taken ? 'is in use' : 'cannot be used'}. Choose another with --port.`);
  }
  const bound = server.address() as AddressInfo;
  const url = `http://${bound.address}:${bound.port}/?token=${site.token}`;
  publishAddress(dataFolder, url);
  return { url, close };
}
