import { spawn } from 'node:child_process';
import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';

const OLDEST_NODE = [24, 12];
const WINDOWS = process.platform === 'win32';

export function isRecentNode() {
  const [major, minor] = process.versions.node.split('.').map(Number);
  return major > OLDEST_NODE[0] || (major === OLDEST_NODE[0] && minor >= OLDEST_NODE[1]);
}

/** The Node that npm installed with the package, or `undefined`. */
function packagedNode() {
  const folders = createRequire(import.meta.url).resolve.paths('node/bin') ?? [];
  return folders.map((folder) => join(folder, 'node', 'bin', WINDOWS ? 'node.exe' : 'node')).find(existsSync);
}

/** Runs the packaged Node in this process's place: signals go on to it, and its end becomes ours. */
export function relaunch(args) {
  const node = packagedNode();
  if (!node || process.env.LOADLINE_LAUNCHER) {
    console.error(
      `Loadline needs Node ${OLDEST_NODE.join('.')} or later. Install that, or install Loadline again with its install scripts allowed.`,
    );
    process.exit(1);
  }
  const child = spawn(node, args, { stdio: 'inherit', env: { ...process.env, LOADLINE_LAUNCHER: process.pid } });
  // Windows hands Ctrl-C to the child itself, and would turn a forwarded signal into a kill.
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, () => WINDOWS || child.kill(signal));
  child.on('exit', (code, signal) => {
    if (!signal) process.exit(code);
    process.removeAllListeners(signal).kill(process.pid, signal);
  });
}

/** SIGKILL cannot be forwarded, so the relaunched process looks for itself whether its launcher has gone. */
export function watchLauncher() {
  const launcher = Number(process.env.LOADLINE_LAUNCHER);
  delete process.env.LOADLINE_LAUNCHER;
  if (launcher) setInterval(() => process.ppid === launcher || process.kill(process.pid, 'SIGKILL'), 200).unref();
}
