import { existsSync, readFileSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';

export function isRunning(pid: number) {
  try {
    process.kill(pid, 0);
    // An orphan that has ended stays listed until something collects it, which in a container may be never.
    return !existsSync('/proc/self') || !/\) Z /.test(readFileSync(`/proc/${pid}/stat`, 'utf8'));
  } catch {
    return false;
  }
}

export async function untilEnded(pid: number) {
  for (let tries = 0; isRunning(pid); tries++) {
    if (tries === 1200) throw new Error(`Process ${pid} is still running.`);
    await sleep(50);
  }
}
