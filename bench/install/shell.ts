import { execFileSync } from 'node:child_process';
import { delimiter } from 'node:path';

/** The user's own environment: without what `npm run` adds, which would lend the checkout's Node and tools. */
export const PLAIN_ENV: NodeJS.ProcessEnv = {
  ...process.env,
  ...Object.fromEntries(
    Object.keys(process.env)
      .filter((name) => /^npm_(?!config_(registry|cache|userconfig))/.test(name))
      .map((name) => [name, undefined]),
  ),
  PATH: process.env.PATH?.split(delimiter)
    .filter((folder) => !folder.includes('node_modules'))
    .join(delimiter),
};

export function run(cwd: string, command: string, ...args: string[]): string {
  return execFileSync(command, args, {
    cwd,
    env: PLAIN_ENV,
    encoding: 'utf8',
    stdio: ['ignore', 'pipe', 'pipe'],
    maxBuffer: 2 ** 28,
  });
}

export function sizeOf(path: string): string {
  return `${(parseInt(run('.', 'du', '-sk', path)) / 1024).toFixed(1)} MB`;
}
