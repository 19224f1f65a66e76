import { z } from 'zod';
import { Refusal } from '../../model/refusal.ts';
import { LARGEST_AMOUNT } from '../../model/units.ts';
import { parseJson } from './parse.ts';

/** VROOM holds times, distances and costs in 32 bits. */
export const LARGEST_MEASURE = 2 ** 32 - 1;
const MOST_PROBLEMS_SHOWN = 10;

const whole = (most: number): z.ZodInt => {
  const error = `must be a whole number from 0 to ${most}`;
  return z.int({ error, abort: true }).min(0, error).max(most, error);
};
const list = <Item extends z.ZodType>(item: Item): z.ZodArray<Item> => z.array(item, 'must be an array');
const object = <Shape extends z.ZodRawShape>(shape: Shape): z.ZodObject<Shape, z.core.$strict> =>
  z.strictObject(shape, 'must be an object');
const unsupported = (why: string): z.ZodOptional<z.ZodNever> => z.never(`is not supported: ${why}`).optional();

const id = whole(Number.MAX_SAFE_INTEGER);
const measure = whole(LARGEST_MEASURE);
const text = z.string('must be a string').optional();
const amounts = list(whole(LARGEST_AMOUNT)).optional();
const skills = list(id).default([]);
const perType = z.record(z.string(), measure, 'must be an object').optional();

const NOT_A_LOCATION = 'must be [longitude, latitude] in degrees';
const degrees = z.number(NOT_A_LOCATION);
const location = z.tuple([degrees, degrees], NOT_A_LOCATION).optional();

const window = z
  .tuple([measure, measure], 'must be [start, end]')
  .refine(([from, until]) => from <= until, 'ends before it starts');
const windows = list(window).min(1, 'must hold a window, or be left out').optional();

const job = object({
  id,
  description: text,
  location,
  location_index: measure.optional(),
  setup: measure.default(0),
  service: measure.default(0),
  setup_per_type: perType,
  service_per_type: perType,
  amount: amounts,
  delivery: amounts,
  pickup: amounts,
  skills,
  priority: whole(100).default(0),
  time_windows: windows,
});

const pause = object({
  id,
  description: text,
  time_windows: windows,
  service: measure.default(0),
  max_load: unsupported('a break cannot depend on the load'),
});

const PLAN_MODE = unsupported("it belongs to VROOM's plan mode");
const step = object({
  type: z.enum(['start', 'job', 'break', 'end'], 'must be start, job, break or end'),
  id: id.optional(),
  service_at: PLAN_MODE,
  service_after: PLAN_MODE,
  service_before: PLAN_MODE,
});

const NOT_A_FACTOR = 'must be a number above 0, and at most 5';
const vehicle = object({
  id,
  description: text,
  profile: z.string('must be a string').default('car'),
  type: text,
  start: location,
  start_index: measure.optional(),
  end: location,
  end_index: measure.optional(),
  capacity: list(id).optional(),
  costs: object({
    fixed: measure.default(0),
    per_hour: measure.default(3600),
    per_km: measure.default(0),
    per_task_hour: z.literal(0, 'is not supported: setup and service have no price of their own').optional(),
  }).prefault({}),
  skills,
  time_window: window.optional(),
  breaks: list(pause).default([]),
  speed_factor: z.number(NOT_A_FACTOR).gt(0, NOT_A_FACTOR).max(5, NOT_A_FACTOR).default(1),
  max_tasks: id.optional(),
  max_travel_time: id.optional(),
  max_distance: id.optional(),
  steps: list(step).default([]),
});

/** The entries are checked as they are copied: a schema is too slow for millions of them. */
const matrix = z.custom<unknown[]>(Array.isArray, 'must be an array of rows');
const matrices = object({ durations: matrix, distances: matrix.optional(), costs: matrix.optional() });

const input = object({
  jobs: list(job).default([]),
  vehicles: list(vehicle).min(1, 'must hold a vehicle'),
  shipments: list(z.unknown())
    .max(0, 'is not supported: Loadline carries goods from and to depots, not from one customer to another')
    .optional(),
  matrices: z.record(z.string(), matrices, 'must be an object').optional(),
  matrix: matrix.optional(),
  options: object({ g: z.literal(false, 'is not supported: the answer has no geometry').optional() }).optional(),
});

export type VroomInput = z.output<typeof input>;
export type VroomJob = z.output<typeof job>;
export type VroomVehicle = z.output<typeof vehicle>;
export type VroomMatrices = z.output<typeof matrices>;

/** Checks each field by itself. One that is not known is refused too, as it may be a rule that was mistyped. */
export function inputOf(json: string): VroomInput {
  const result = input.safeParse(parseJson(json));
  if (result.success) return result.data;
  const problems = result.error.issues.flatMap((issue) =>
    issue.code === 'unrecognized_keys'
      ? issue.keys.map(
          (key) => `${nameOf([...issue.path, key])} is not a field that Loadline knows. Correct or remove it.`,
        )
      : `${nameOf(issue.path)} ${issue.message}.`,
  );
  const more = problems.length - MOST_PROBLEMS_SHOWN;
  throw new Refusal([...problems.slice(0, MOST_PROBLEMS_SHOWN), ...(more > 0 ? [`And ${more} more.`] : [])].join('\n'));
}

/** `jobs[3].time_windows[0]`. */
export function nameOf(path: PropertyKey[]): string {
  const parts = path.map((key) => {
    if (typeof key === 'number') return `[${key}]`;
    return /^[\w-]{1,60}$/.test(String(key)) ? `.${String(key)}` : `[${JSON.stringify(String(key).slice(0, 60))}]`;
  });
  return parts.join('').replace(/^\./, '') || 'The problem';
}
