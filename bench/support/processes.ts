import { spawnSync } from 'node:child_process';

/** The live processes that `parent` started. Needs `ps`, so Linux or macOS. */
export function childrenOf(parent: number): number[] {
  const { stdout, pid: ps } = spawnSync('ps', ['-A', '-o', 'pid=,ppid=,stat='], { encoding: 'utf8' });
  const rows = stdout.split('\n').map((line) => line.trim().split(/\s+/));
  return rows.filter(([pid, ppid, state]) => +ppid === parent && +pid !== ps && state[0] !== 'Z').map(([pid]) => +pid);
}
