import { evaluate } from '../../evaluate/evaluate.ts';
import type { RouteEvaluation } from '../../evaluate/evaluation.ts';
import { lookupOf } from '../../evaluate/lookup.ts';
import type { Plan } from '../../model/plan.ts';
import type { ProblemVehicle } from '../../model/problem.ts';
import { fromQuantity } from '../../model/units.ts';
import type { VroomJob, VroomVehicle } from './input.ts';
import type { VroomProblem } from './read.ts';
import { jobSubject, stepsOf, type VroomStep } from './steps.ts';

const INPUT_ERROR = 2;

interface Figures {
  cost: number;
  setup: number;
  service: number;
  duration: number;
  waiting_time: number;
  priority: number;
  distance?: number;
  delivery?: number[];
  /** The older name of `delivery`. */
  amount?: number[];
  pickup?: number[];
  violations: never[];
}

/** In milliseconds. */
interface ComputingTimes {
  loading: number;
  solving: number;
}

export interface VroomAnswer {
  code: 0;
  summary: Figures & { routes: number; unassigned: number; computing_times: ComputingTimes & { routing: 0 } };
  unassigned: ReturnType<typeof jobSubject>[];
  routes: (Figures & { vehicle: number; description?: string; steps: VroomStep[] })[];
}

interface Told {
  route: RouteEvaluation;
  steps: VroomStep[];
}

/** The plan as VROOM would print it. Fields that do not apply are `undefined`, which JSON leaves out. */
export function vroomAnswer(read: VroomProblem, plan: Plan, { loading, solving }: ComputingTimes): VroomAnswer {
  const evaluation = evaluate(read.problem, plan);
  if (!evaluation.valid) throw new Error("A plan that breaks a rule has no answer in VROOM's format.");
  const told = evaluation.routes.map((route): Told => {
    const { travel } = lookupOf(read.problem).vehicles.get(route.vehicleId) as ProblemVehicle;
    return { route, steps: stepsOf(read, route, read.distances[travel]) };
  });
  return {
    code: 0,
    summary: {
      ...figuresOf(read, told),
      routes: told.length,
      unassigned: evaluation.unplanned.length,
      computing_times: { loading: Math.round(loading), solving: Math.round(solving), routing: 0 },
    },
    unassigned: evaluation.unplanned.map(({ orderId }) => jobSubject(read.jobs.get(orderId) as VroomJob)),
    routes: told.map((each) => {
      const { id, description } = read.vehicles.get(each.route.vehicleId) as VroomVehicle;
      return { vehicle: id, description, ...figuresOf(read, [each]), steps: each.steps };
    }),
  };
}

export function vroomError(message: string): { code: number; error: string } {
  return { code: INPUT_ERROR, error: message };
}

function figuresOf({ problem, jobs, distances }: VroomProblem, told: Told[]): Figures {
  const sum = <Item>(items: Item[], value: (item: Item) => number): number =>
    items.reduce((total, item) => total + value(item), 0);
  const steps = told.flatMap((each) => each.steps);
  const ends = steps.filter(({ type }) => type === 'end');
  const visits = told.flatMap(({ route }) => route.stops.filter(({ kind }) => kind === 'order'));
  const goods = (field: 'delivered' | 'pickedUp'): number[] | undefined =>
    problem.units.length > 0
      ? problem.units.map((_, unit) => sum(visits, (stop) => fromQuantity(stop[field][unit])))
      : undefined;
  const measured = distances.some(Boolean) && ends.every(({ distance }) => distance !== undefined);
  return {
    cost: sum(told, ({ route }) => Math.round(route.cost)),
    setup: sum(steps, (step) => step.setup),
    service: sum(steps, (step) => step.service),
    duration: sum(ends, (step) => step.duration),
    waiting_time: sum(steps, (step) => step.waiting_time),
    priority: sum(visits, ({ id }) => (jobs.get(id as string) as VroomJob).priority),
    distance: measured ? sum(ends, (step) => step.distance ?? 0) : undefined,
    delivery: goods('delivered'),
    amount: goods('delivered'),
    pickup: goods('pickedUp'),
    violations: [],
  };
}
