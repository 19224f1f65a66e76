import type { ZodError } from 'zod';
import type { Reply } from '../../app/api.ts';
import { Refusal } from '../../app/model/refusal.ts';
import type { Handler } from './handler.ts';

export const DEEPEST_INPUT = 32;
export const MOST_VALUES = 10_000_000;

/** The one way in from a page. It never throws: whatever goes wrong comes back as a reply. */
export async function passGate(
  table: object,
  { name, input }: { name: unknown; input: unknown },
  explain: (error: unknown) => unknown,
): Promise<Reply<unknown>> {
  try {
    if (typeof name !== 'string' || !Object.hasOwn(table, name)) throw new Refusal('Loadline has no such call.');
    if (!isModest(input)) throw new Refusal('That is too much to take at once. Try it in smaller parts.');
    const handler = (table as Record<string, Handler<unknown, unknown>>)[name];
    const checked = handler.input.safeParse(input);
    if (!checked.success) throw new Refusal(describe(checked.error));
    return { ok: true, value: await handler.run(checked.data) };
  } catch (thrown) {
    const error = explain(thrown);
    if (error instanceof Refusal) return { ok: false, refused: true, message: error.message };
    const cause = error instanceof Error ? error.message : String(error);
    return { ok: false, refused: false, message: `Loadline ran into a fault of its own: ${cause}` };
  }
}

/** A small message can unfold into a huge value, through sparse arrays, cycles or parts that are shared. */
function isModest(input: unknown): boolean {
  let left = MOST_VALUES;
  const fits = (value: unknown, depth: number): boolean => {
    if (typeof value !== 'object' || value === null || ArrayBuffer.isView(value)) return true;
    const parts = Array.isArray(value) ? value : Object.values(value);
    left -= parts.length;
    return left >= 0 && depth < DEEPEST_INPUT && parts.every((part) => fits(part, depth + 1));
  };
  return fits(input, 0);
}

function describe({ issues: [{ path, message }] }: ZodError): string {
  const field = path.findLast((part) => typeof part === 'string')?.slice(0, 80);
  return `Nothing was changed, as ${field ? `"${field}"` : 'the request'} is not valid (${message}).`;
}
