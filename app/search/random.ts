const TO_UNIT = 2 ** -30;

/** Marsaglia's xorshift128: the same numbers for a seed on every machine. */
export class Random {
  private readonly state = new Int32Array(4);

  constructor(seed: number) {
    let mixed = seed | 0;
    for (let word = 0; word < 4; word++) {
      mixed = (Math.imul(mixed ^ (mixed >>> 15), 0x2c1b3c6d) + 0x9e3779b9) | 0;
      this.state[word] = Math.imul(mixed ^ (mixed >>> 13), 0x297a2d39) | 1;
    }
  }

  /** From 0 up to, but never, 1. */
  unit(): number {
    const { state } = this;
    const oldest = state[0] ^ (state[0] << 11);
    const newest = state[3];
    state[0] = state[1];
    state[1] = state[2];
    state[2] = newest;
    return ((state[3] = newest ^ (newest >>> 19) ^ oldest ^ (oldest >>> 8)) >>> 2) * TO_UNIT;
  }

  below(count: number): number {
    return (this.unit() * count) | 0;
  }

  chance(probability: number): boolean {
    return this.unit() < probability;
  }
}
