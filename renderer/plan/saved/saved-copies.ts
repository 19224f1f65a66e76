import type { SavedPlan } from '../../../app/api/records.ts';
import { call } from '../../state/call.ts';

/** Fetches each saved plan once. Its routes and its copy of the day never change. */
export function savedCopies(): (id: string) => Promise<SavedPlan | undefined> {
  const copies = new Map<string, Promise<SavedPlan | undefined>>();
  return (id) => {
    const copy = copies.get(id) ?? call('saved.open', { id });
    copies.set(id, copy);
    return copy;
  };
}
