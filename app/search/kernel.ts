import { KERNEL_BASE64 } from './kernel-binary.ts';

/** An address in the kernel's memory. */
export type Pointer = number;
/** The kernel answers yes or no with 1 or 0. */
type Answer = 0 | 1;

/** What `kernel/index.ts` exports. Each function is explained where it is written. */
export interface Kernel {
  memory: { buffer: ArrayBuffer };
  floats(count: number): Pointer;
  ints(count: number): Pointer;

  tabulatedLegs(size: number, leaving: Pointer, arriving: Pointer): Pointer;
  planeLegs(size: number, points: Pointer, steps: number, nudge: number): Pointer;
  sphereLegs(size: number, points: Pointer, diameter: number): Pointer;
  hostLegs(size: number, hostNumber: number): Pointer;

  setNodes(jobs: number, places: Pointer, goods: Pointer, divisible: Pointer): void;
  setLoads(units: number, deliveries: Pointer, pickups: Pointer, weights: Pointer): void;
  setTimes(services: Pointer, opens: Pointer, closes: Pointer, setups: Pointer, windows: Pointer): void;
  setNeighbours(width: number, nearest: Pointer, remoteness: Pointer): void;

  addKind(count: number, start: number, end: number, metres: Pointer, seconds: Pointer, pace: number): void;
  setHold(capacity: Pointer, mixedLimit: Pointer, allows: Pointer, onBoard: Pointer): void;
  setCosts(fixed: number, perMetre: number, perSecond: number, perDrivingSecond: number): void;
  setExtras(overtimeAfter: number, overtimeExtra: number, latePerSecond: number): void;
  setLimits(seconds: number, driving: number, metres: number, stops: number, reloads: number): void;
  setHours(leavesFrom: number, leavesUntil: number, backBy: number): void;
  setPauses(reloadSeconds: number, restsAfter: number, restLength: number): void;
  addBreak(length: number, windows: Pointer, always: boolean): void;
  setLoadChecks(first: boolean, tracked: boolean, tripBound: boolean, needsDelivery: boolean, endsEmpty: boolean): void;
  setTimeChecks(timed: boolean, windowed: boolean, scheduled: boolean, mayBeLate: boolean): void;
  start(seed: number, scale: number, worths: Pointer, vehicleWeight: number): void;

  parcelFor(size: number): Pointer;
  assignParcel(route: number): Answer;
  packRoute(route: number): Pointer;
  packRecord(route: number): Pointer;
  overloadOf(route: number): number;
  overrunOf(route: number): number;
  setDriven(route: number, visits: number): void;
  close(route: number, closed: boolean): void;
  root(job: number, stays: boolean): void;
  insistOn(job: number): void;
  waitingCount(): number;
  brokenCount(): number;

  preferEvenHours(weight: number): void;
  preferStayingPut(): void;
  setUsePrice(price: number): void;
  limitRoutes(most: number): void;
  slacken(factor: number): void;
  setStrictness(multiple: number): void;

  placeOn(route: number, node: number): Answer;
  placeBySavings(): void;
  fill(jobs: Pointer, thorough: boolean): void;
  dissolve(route: number): void;
  resume(): void;
  adapt(steps: number, leniency: number, dearest: number): void;
  walk(steps: number, heat: number, pressing: boolean): void;
  repair(): Answer;

  lost: { value: number };
  recordLost: { value: number };
  recordVehicles: { value: number };
  recordPrice: { value: number };
  forgetRecord(): void;
  setRecording(on: boolean): void;
}

/** Every JavaScript runtime has it, but TypeScript declares it only along with the DOM. */
declare const WebAssembly: {
  Module: new (binary: Uint8Array) => object;
  Instance: new (module: object, imports: object) => { exports: Kernel };
};

let compiled: object | undefined;

export function compileKernel(): object {
  return (compiled ??= new WebAssembly.Module(Uint8Array.from(atob(KERNEL_BASE64), (byte) => byte.charCodeAt(0))));
}

/** A kernel with a memory of its own. `measure` answers for tables made by `hostLegs`. */
export function newKernel(measure: (table: number, from: number, to: number) => number): Kernel {
  return new WebAssembly.Instance(compileKernel(), { 'leg-table': { measure } }).exports;
}

export function copyFloats(kernel: Kernel, values: ArrayLike<number>): Pointer {
  const pointer = kernel.floats(values.length);
  new Float64Array(kernel.memory.buffer, pointer >>> 0, values.length).set(values);
  return pointer;
}

export function copyInts(kernel: Kernel, values: ArrayLike<number>): Pointer {
  const pointer = kernel.ints(values.length);
  new Int32Array(kernel.memory.buffer, pointer >>> 0, values.length).set(values);
  return pointer;
}
