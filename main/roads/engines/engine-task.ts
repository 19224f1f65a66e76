import type { TaskControl } from '../../jobs/task.ts';
import { loadValhalla, valhallaConfig } from './valhalla-setup.ts';
import type { Action } from './valhalla.ts';

export interface EngineRequest {
  action: Action;
  query: object;
}

export type EngineReply = { value: unknown } | { code: unknown; message: string };

/** Keeps a graph open and serves requests. Each question carries the last reply, and `null` for an answer ends it. */
export async function run(
  graph: string,
  control: TaskControl<never, EngineReply | null, EngineRequest | null>,
): Promise<void> {
  const { Actor } = await loadValhalla();
  const actor = new Actor(valhallaConfig(graph));
  let request = await control.ask(null);
  while (request) {
    const reply = await actor[request.action](request.query).then(
      (value) => ({ value }),
      ({ code, message }) => ({ code, message }),
    );
    request = await control.ask(reply);
  }
}
