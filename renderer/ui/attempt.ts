import { Refusal } from '../../app/model/refusal.ts';

/** The result, or the refusal that was thrown for it. Any other error is a bug, and goes on. */
export function attempt<Value>(work: () => Value): Value | Refusal {
  try {
    return work();
  } catch (thrown) {
    if (thrown instanceof Refusal) return thrown;
    throw thrown;
  }
}
