import type { Page } from '@playwright/test';

/** Milliseconds on the page's own clock from an input event until the frame with changed loads has been drawn. */
export async function timeToRepaint(page: Page, eventName: string, act: () => Promise<void>): Promise<number> {
  const watch = await page.evaluateHandle((eventName) => {
    const loads = (): string =>
      [...document.querySelectorAll('.to-deliver')].map((path) => path.getAttribute('d')).join();
    const before = loads();
    let started = NaN;
    addEventListener(eventName, (event) => (started = event.timeStamp), { capture: true, once: true });
    const elapsed = new Promise<number>((resolve, reject) => {
      const changes = new MutationObserver(() => {
        if (loads() === before || loads() === '') return;
        changes.disconnect();
        // A task queued from a frame's callback runs after that frame is painted; this one before the map's redrawing.
        const stop = (): void => resolve(performance.now() - started);
        requestAnimationFrame(() => void scheduler.postTask(stop, { priority: 'user-blocking' }));
      });
      changes.observe(document.body, { subtree: true, childList: true, attributeFilter: ['d'] });
      setTimeout(() => reject(new Error('The timeline did not change.')), 30_000);
    });
    return { elapsed };
  }, eventName);
  await act();
  return watch.evaluate(({ elapsed }) => elapsed);
}

/** The milliseconds between frames while `act` runs. */
export async function frameGaps(page: Page, act: () => Promise<void>): Promise<number[]> {
  const watch = await page.evaluateHandle(() => {
    const record = { times: [] as number[], running: true };
    requestAnimationFrame(function tick() {
      record.times.push(performance.now());
      if (record.running) requestAnimationFrame(tick);
    });
    return record;
  });
  await act();
  const times = await watch.evaluate((record) => ((record.running = false), record.times));
  return times.slice(1).map((time, index) => time - times[index]);
}

export function percentile(values: number[], share: number): number {
  return values.toSorted((a, b) => a - b)[Math.ceil(values.length * share) - 1];
}
