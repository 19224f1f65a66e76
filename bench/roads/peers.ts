/** The real OSRM and Valhalla servers on loopback, each with its own default limits. */
import { execFile, spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { copyFile, mkdir, writeFile } from 'node:fs/promises';
import { createServer, type AddressInfo } from 'node:net';
import { join } from 'node:path';
import { setTimeout as pause } from 'node:timers/promises';
import { promisify } from 'node:util';

/** Their wheels need Python 3.12. */
export const PACKAGES = ['osrm-bindings==26.10.0', 'pyvalhalla==3.9.1'];

export interface Peer {
  url: string;
  pid: number;
  stop(): Promise<void>;
}

const run = (program: string, ...args: string[]): Promise<{ stdout: string }> =>
  promisify(execFile)(program, args, { maxBuffer: 2 ** 28 });

/** The folder that holds both packages, or `null` if this Python lacks them. */
export function packagesFolder(python: string): string | null {
  const script = 'import osrm, valhalla, pathlib; print(pathlib.Path(osrm.__file__).parents[1])';
  const { status, stdout } = spawnSync(python, ['-c', script], { encoding: 'utf8' });
  return status === 0 ? stdout.trim() : null;
}

/** Its car profile, with contraction hierarchies. Resolves to the graph's path. */
export async function buildOsrm(packages: string, extract: string, folder: string): Promise<string> {
  const [copy, graph] = [join(folder, 'map.osm.pbf'), join(folder, 'map.osrm')];
  await mkdir(folder, { recursive: true });
  await copyFile(extract, copy);
  await run(join(packages, 'osrm/bin/osrm-extract'), '-p', join(packages, 'osrm/share/profiles/car.lua'), copy);
  await run(join(packages, 'osrm/bin/osrm-contract'), graph);
  return graph;
}

export async function startOsrm(packages: string, graph: string, ...options: string[]): Promise<Peer> {
  const port = await freePort();
  return serve(port, join(packages, 'osrm/bin/osrm-routed'), [graph, '-i', '127.0.0.1', '-p', `${port}`, ...options]);
}

export async function startValhalla(python: string, packages: string, extract: string, folder: string): Promise<Peer> {
  const [port, path] = [await freePort(), join(folder, 'valhalla.json')];
  const script = `import json, valhalla; print(json.dumps(valhalla.get_config(tile_extract='', tile_dir='')))`;
  const config = JSON.parse((await run(python, '-c', script)).stdout);
  Object.assign(config.mjolnir, { tile_dir: join(folder, 'graph'), concurrency: 1 });
  config.httpd.service.listen = `tcp://127.0.0.1:${port}`;
  await mkdir(folder, { recursive: true });
  await writeFile(path, JSON.stringify(config));
  await run(join(packages, 'valhalla/bin/valhalla_build_tiles'), '-c', path, extract);
  return serve(port, join(packages, 'valhalla/bin/valhalla_service'), [path, '1']);
}

async function freePort(): Promise<number> {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address() as AddressInfo;
  await once(server.close(), 'close');
  return port;
}

async function serve(port: number, program: string, args: string[]): Promise<Peer> {
  const url = `http://127.0.0.1:${port}`;
  const child = spawn(program, args, { stdio: 'ignore' });
  const ended = once(child, 'close');
  const kill = (): void => void child.kill('SIGKILL');
  process.once('exit', kill);
  while (!(await fetch(`${url}/status`).catch(() => null))) {
    if (child.exitCode !== null || child.signalCode) throw new Error(`${program} did not start.`);
    await pause(100);
  }
  return { url, pid: child.pid as number, stop: async () => void (kill(), await ended) };
}
