import { z } from 'zod';
import { Refusal } from '../../../app/model/refusal.ts';

/** A distance or a time, or `null` for no way. OSRM can give a small negative one for two stops on one spot. */
export const amount = z
  .number()
  .min(-10)
  .transform((value) => Math.max(0, value))
  .nullable();

export function tableOf<Cell>(cell: z.ZodType<Cell>, sources: unknown[], targets: unknown[]): z.ZodType<Cell[][]> {
  return z.array(z.array(cell).length(targets.length)).length(sources.length);
}

export function unreadable(name: string): Refusal {
  return new Refusal(`${name} gave an answer that Loadline cannot read. Check the kind of server and its address.`);
}

export function expected<Value>(name: string, shape: z.ZodType<Value>, answer: unknown): Value {
  const checked = shape.safeParse(answer);
  if (!checked.success) throw unreadable(name);
  return checked.data;
}
