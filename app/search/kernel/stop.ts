/** One visit of a tour. Its 16 bytes move as one vector. */
@unmanaged
export class Stop {
  node: i32 = 0;
  place: i32 = 0;
  /** The length of the leg to the next stop. */
  leg: f64 = 0;
}

export const STOP_BYTES: i32 = 16;

export function stopAt(stops: usize, index: i32): Stop {
  return changetype<Stop>(stops + usize(index * STOP_BYTES));
}

export function copyStop(from: Stop, to: Stop): void {
  v128.store(changetype<usize>(to), v128.load(changetype<usize>(from)));
}
