export interface Shipment {
  row: number;
  column: number;
  amount: number;
  price: number;
}

/**
 * The cheapest way to ship the rows' supplies to the columns, by shortest augmenting paths. With every amount 1 this is
 * the Hungarian method. Amounts are whole numbers with equal totals; prices are finite and not negative.
 */
export function cheapestShipments(
  supplies: readonly number[],
  demands: readonly number[],
  priceOf: (row: number, column: number) => number,
): Shipment[] {
  const network = new Network(supplies.length, demands, priceOf);
  supplies.forEach((supply, row) => {
    for (let left = supply; left > 0 && network.wanted > 0;) left -= network.ship(row, left);
  });
  return network.shipments();
}

class Network {
  wanted: number;
  private readonly width: number;
  private readonly prices: Float64Array;
  private readonly needs: number[];
  /** For each column, what each row sends it. */
  private readonly received: Map<number, number>[];
  private readonly rowDuals: Float64Array;
  private readonly columnDuals: Float64Array;

  constructor(height: number, demands: readonly number[], priceOf: (row: number, column: number) => number) {
    const width = (this.width = demands.length);
    this.prices = new Float64Array(height * width).map((_, cell) => priceOf(Math.floor(cell / width), cell % width));
    this.needs = [...demands];
    this.wanted = demands.reduce((sum, demand) => sum + demand, 0);
    this.received = demands.map(() => new Map());
    this.rowDuals = new Float64Array(height);
    this.columnDuals = new Float64Array(width);
  }

  shipments(): Shipment[] {
    return this.received.flatMap((senders, column) =>
      [...senders].map(([row, amount]) => ({ row, column, amount, price: this.prices[row * this.width + column] })),
    );
  }

  /** Sends as much of `most` as the cheapest path to an unfilled column takes, and returns that amount. */
  ship(source: number, most: number): number {
    const path = this.cheapestPath(source);
    const sent = (row: number, column: number): number => this.received[column].get(row) ?? 0;
    const takenBack = path.slice(1).map(({ column }, step) => ({ row: path[step].row, column }));
    const amount = Math.min(most, this.needs[path[0].column], ...takenBack.map(({ row, column }) => sent(row, column)));
    for (const { row, column } of path) this.received[column].set(row, sent(row, column) + amount);
    for (const { row, column } of takenBack) {
      if (sent(row, column) === amount) this.received[column].delete(row);
      else this.received[column].set(row, sent(row, column) - amount);
    }
    this.needs[path[0].column] -= amount;
    this.wanted -= amount;
    return amount;
  }

  /** Dijkstra on reduced prices. Returns the cells that gain, from the unfilled column back to the source. */
  private cheapestPath(source: number): { row: number; column: number }[] {
    const { width, prices, rowDuals, columnDuals } = this;
    const distances = new Float64Array(width).fill(Infinity);
    const cameFrom = new Int32Array(width);
    const settled = new Uint8Array(width);
    const reachedThrough = new Map<number, number>();
    const reach = (row: number, through: number): void => {
      reachedThrough.set(row, through);
      const base = (through < 0 ? 0 : distances[through]) - rowDuals[row];
      for (let column = 0; column < width; column++) {
        const distance = base + prices[row * width + column] - columnDuals[column];
        if (settled[column] || distance >= distances[column]) continue;
        distances[column] = distance;
        cameFrom[column] = row;
      }
    };
    reach(source, -1);
    let last: number;
    for (;;) {
      last = -1;
      for (let column = 0; column < width; column++) {
        if (!settled[column] && (last < 0 || distances[column] < distances[last])) last = column;
      }
      if (this.needs[last] > 0) break;
      settled[last] = 1;
      for (const row of this.received[last].keys()) if (!reachedThrough.has(row)) reach(row, last);
    }
    for (const [row, through] of reachedThrough) rowDuals[row] += distances[last] - (distances[through] ?? 0);
    for (let column = 0; column < width; column++) {
      if (settled[column]) columnDuals[column] -= distances[last] - distances[column];
    }
    const path = [];
    for (let column = last; column >= 0; column = reachedThrough.get(cameFrom[column]) as number) {
      path.push({ row: cameFrom[column], column });
    }
    return path;
  }
}
