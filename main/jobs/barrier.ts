/** Where workers swap what they have. It opens once every worker that has not left has made its offer. */
export class Barrier<Offer> {
  private present: number;
  private readonly waiting = new Map<number, { offer: Offer; release(offers: Offer[]): void }>();

  constructor(workers: number) {
    this.present = workers;
  }

  /** Resolves to all offers, in worker order. */
  offer(worker: number, offer: Offer): Promise<Offer[]> {
    return new Promise((release) => {
      this.waiting.set(worker, { offer, release });
      this.openIfComplete();
    });
  }

  leave(worker: number): void {
    this.present--;
    this.waiting.delete(worker);
    this.openIfComplete();
  }

  private openIfComplete(): void {
    if (this.waiting.size < this.present) return;
    const arrivals = [...this.waiting].sort(([a], [b]) => a - b).map(([, arrival]) => arrival);
    this.waiting.clear();
    const offers = arrivals.map(({ offer }) => offer);
    for (const { release } of arrivals) release(offers);
  }
}
