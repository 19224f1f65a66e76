/** Park and Miller's generator: numbers from 0 up to 1, the same for a seed on every machine. */
export function seededRandom(seed: number): () => number {
  const modulus = 2 ** 31 - 1;
  let state = 1 + (((seed >>> 0) * 48_271 + 1_234_567) % (modulus - 1));
  const next = (): number => (state = (state * 48_271) % modulus) / modulus;
  // Neighbouring seeds start with neighbouring numbers.
  next();
  return next;
}
