import { existsSync, readFileSync } from 'node:fs';

const EVERY_MILLISECONDS = 25;

function readOrEmpty(path: string): string {
  try {
    return readFileSync(path, 'utf8');
  } catch {
    // The process has just ended.
    return '';
  }
}

const kilobytes = (pid: string | number, what: string): number =>
  Number(new RegExp(`${what}:\\s*(\\d+)`).exec(readOrEmpty(`/proc/${pid}/status`))?.[1] ?? 0);

/** The children run the same program file as their parent, so its pages count once. */
function residentKilobytes(pid: number): number {
  const children = readOrEmpty(`/proc/${pid}/task/${pid}/children`).split(' ').filter(Boolean);
  return children.reduce((sum, child) => sum + kilobytes(child, 'RssAnon'), kilobytes(pid, 'VmRSS'));
}

/** The most megabytes that a process and its children hold together while `act` runs. `NaN` except on Linux. */
export async function peakMegabytes(pid: number, act: () => Promise<void>): Promise<number> {
  let peak = existsSync(`/proc/${pid}/task/${pid}/children`) ? 0 : NaN;
  const timer = setInterval(() => (peak = Math.max(peak, residentKilobytes(pid))), EVERY_MILLISECONDS);
  await act().finally(() => clearInterval(timer));
  return peak / 1024;
}
