import { Refusal } from '../../app/model/refusal.ts';
import { call } from '../state/call.ts';
import { write, type Edit } from '../state/edits.svelte.ts';
import { notices } from '../state/notices.svelte.ts';

/** Makes an edit when its turn comes. `make` may ask main for more, refuse, or return `null` for nothing to do. */
export function store(make: () => Promise<Edit | null>): Promise<boolean> {
  return write(async () => {
    try {
      const edit = await make();
      return edit ? await call('edit', edit) : undefined;
    } catch (thrown) {
      if (!(thrown instanceof Refusal)) throw thrown;
      notices.error(thrown.message);
      return undefined;
    }
  });
}
