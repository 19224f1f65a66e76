/** Sums of fractional times and lengths may pass a limit that they meet exactly by this much. */
export const SLACK = 1e-7;

// Math.max and Math.min pay for their care over NaN and -0, which shows in the inner loops.
export const larger = (a: number, b: number): number => (a > b ? a : b);
export const smaller = (a: number, b: number): number => (a < b ? a : b);

export const beyond = (amount: number, limit: number): number => (amount > limit ? amount - limit : 0);
