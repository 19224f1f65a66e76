import type { Change, ListChange, Update } from '../../app/api/records.ts';

/** A copy of some stored data, kept current by applying each transaction, and fetched afresh after a gap. */
export abstract class Replica<Stored extends { revision: number }> {
  #revision: number | null = null;
  #newestHeard = 0;
  #loading: Promise<void> | null = null;

  protected abstract fetch(): Promise<Stored | undefined>;
  protected abstract adopt(stored: Stored): void;
  protected abstract apply(change: Change): void;

  /** Of several loads under way, only the last is adopted. */
  load(): Promise<void> {
    const loading: Promise<void> = this.fetch().then((stored) => {
      if (this.#loading !== loading) return this.#loading ?? undefined;
      this.#loading = null;
      if (!stored) return;
      this.#revision = stored.revision;
      this.adopt(stored);
      if (stored.revision < this.#newestHeard) return this.load();
    });
    this.#newestHeard = 0;
    return (this.#loading = loading);
  }

  /** Resolves once the copy holds the update. A copy that was never asked for stays unloaded. */
  async receive({ revision, changes }: Update): Promise<void> {
    this.#newestHeard = Math.max(this.#newestHeard, revision);
    if (this.#loading) return this.#loading;
    if (this.#revision === null || revision <= this.#revision) return;
    if (changes === null || revision !== this.#revision + 1) return this.load();
    this.#revision = revision;
    for (const change of changes) this.apply(change);
  }
}

export function changedList<Item extends { id: string }>(items: Item[], { put, remove }: ListChange<Item>): Item[] {
  const byId = new Map(items.map((item) => [item.id, item]));
  for (const id of remove ?? []) byId.delete(id);
  for (const item of put ?? []) byId.set(item.id, item);
  return [...byId.values()];
}
