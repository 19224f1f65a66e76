import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { createRequire } from 'node:module';
import { ROOT } from '../paths.ts';
import { runCommand } from './command.ts';

const LONGEST_DOWNLOAD_MILLISECONDS = 10 * 60_000;

/** A window where Electron can be had and can start; otherwise the browser. */
export async function openApp(): Promise<void> {
  if (hasDisplay() && (await openWindow(ROOT))) return;
  console.error('Loadline cannot open a window of its own here, so it uses your browser.');
  await runCommand('serve', (await import('./serve.ts')).command, []);
}

function hasDisplay(): boolean {
  return process.platform !== 'linux' || Boolean(process.env.DISPLAY || process.env.WAYLAND_DISPLAY);
}

/** Resolves once the window has closed, to whether it ran. */
export async function openWindow(root: string): Promise<boolean> {
  const binary = electronBinary(root);
  if (binary === null) return false;
  // Editors built on Electron set this for their terminals, and it would turn the app into plain Node.
  const app = spawn(binary, [root], { stdio: 'inherit', env: { ...process.env, ELECTRON_RUN_AS_NODE: undefined } });
  const [code] = await once(app, 'exit').catch(() => [null]);
  return code === 0;
}

/** Loading the package in plain Node downloads the binary the first time, and gives its path. */
function electronBinary(root: string): string | null {
  let entry: string;
  try {
    entry = createRequire(`${root}/`).resolve('electron');
  } catch {
    return null;
  }
  const { status, stdout } = spawnSync(process.execPath, ['-p', 'require(process.argv[1])', entry], {
    encoding: 'utf8',
    timeout: LONGEST_DOWNLOAD_MILLISECONDS,
  });
  return status === 0 ? (stdout.trim().split('\n').at(-1) ?? null) : null;
}
