// The search's inner loop, in AssemblyScript. `npm run build:kernel` compiles it to WebAssembly; `../kernel.ts` is the host's view.
export * from './access';
export { lost } from './backlog';
export { floats, ints } from './basics';
export {
  addBreak,
  addKind,
  setCosts,
  setExtras,
  setHold,
  setHours,
  setLimits,
  setLoadChecks,
  setPauses,
  setTimeChecks,
} from './kind-setup';
export { hostLegs, planeLegs, sphereLegs, tabulatedLegs } from './leg-table';
export { setStrictness, slacken } from './leniency';
export { setLoads, setNeighbours, setNodes, setTimes } from './nodes';
export { placeOn } from './placing';
export { preferEvenHours, preferStayingPut } from './preference';
export { forgetRecord, recordLost, recordPrice, recordVehicles, setRecording } from './record';
export { placeBySavings } from './savings';
export { limitRoutes } from './solution';
export { setUsePrice } from './tariff';
export { adapt, brokenCount, dissolve, fill, repair, resume, walk } from './walk';
