/** The library: `import { plan } from 'loadline'`. All that is not exported here may change with any version. */
export type { PlanJson as PlanResult, StopJson as PlannedStop } from './formats/exports/plan-json.ts';
export type { DayInput, DepotInput, OrderInput, VehicleInput } from './library/input.ts';
export { methods, plan, type PlanOptions } from './library/plan.ts';
export type { MethodInfo } from './methods/method.ts';
export { Refusal } from './model/refusal.ts';
