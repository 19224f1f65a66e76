import { existsSync, readFileSync } from 'node:fs';
import { vi } from 'vitest';

export function isRunning(pid: number) {
  try {
    process.kill(pid, 0);
    // An orphan that has ended stays listed until something collects it, which in a container may be never.
    return !existsSync('/proc/self') || !/\) Z /.test(readFileSync(`/proc/${pid}/stat`, 'utf8'));
  } catch {
    return false;
  }
}

export const untilEnded = (pid: number) => vi.waitUntil(() => !isRunning(pid), 60_000);
