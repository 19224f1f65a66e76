let lastWrite: Promise<unknown> = Promise.resolve();

/** Runs a write once those before it have ended, however they ended. */
export function inTurn<Result>(write: () => Promise<Result>): Promise<Result> {
  const result = lastWrite.then(write);
  lastWrite = result.catch(() => undefined);
  return result;
}

/** Resolves once the writes sent so far are stored. A write must not wait for it, as it would wait for itself. */
export function afterWrites(): Promise<unknown> {
  return lastWrite;
}
