/** Milliseconds after which work is done even on a busy screen. */
const PATIENCE = 500;

/** Does slow work after the screen is drawn, one piece at a time. Returns the way to call it off, which suits an effect. */
export function whenIdle(work: () => void): () => void {
  // Safari, where the browser shell may open, has no idle callbacks.
  if (!globalThis.requestIdleCallback) {
    const timer = setTimeout(work, 50);
    return () => clearTimeout(timer);
  }
  const request = requestIdleCallback(work, { timeout: PATIENCE });
  return () => cancelIdleCallback(request);
}
