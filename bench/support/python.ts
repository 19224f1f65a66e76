import { execFileSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { join } from 'node:path';

const ENVIRONMENT = join(import.meta.dirname, '../../.venv');

/**
 * The path of a Python that has these packages, given as pip names them. Installs them into `.venv`, unless `LOADLINE_PYTHON`
 * names a Python that has them already. Only benchmarks need it.
 */
export function pythonWith(packages: string[]): string {
  if (process.env.LOADLINE_PYTHON) return process.env.LOADLINE_PYTHON;
  const windows = process.platform === 'win32';
  const python = join(ENVIRONMENT, windows ? 'Scripts/python.exe' : 'bin/python');
  const run = (program: string, args: string[]): unknown => execFileSync(program, args, { stdio: ['ignore', 2, 2] });
  if (!existsSync(python)) run(windows ? 'python' : 'python3', ['-m', 'venv', ENVIRONMENT]);
  run(python, ['-m', 'pip', 'install', '--quiet', '--only-binary', ':all:', ...packages]);
  return python;
}
