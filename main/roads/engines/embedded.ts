import { existsSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import type { MapInfo } from '../../../app/api/roads.ts';
import { Refusal } from '../../../app/model/refusal.ts';
import type { Jobs } from '../../jobs/jobs.ts';
import type { Router } from '../router.ts';
import type { EngineReply, EngineRequest } from './engine-task.ts';
import { valhallaFailure, valhallaMethods } from './valhalla.ts';

/** An engine waits this long for more work, so that the roads follow a run of hand edits at once. */
const IDLE_MILLISECONDS = 60_000;

/** One process with the graph open. It takes one request at a time. */
class Engine {
  isAlive = true;
  private request = Promise.withResolvers<EngineRequest | null>();
  private reply?: PromiseWithResolvers<EngineReply>;
  private idling?: NodeJS.Timeout;

  constructor(jobs: Jobs, graph: string) {
    const answer = (reply: EngineReply | null): Promise<EngineRequest | null> => {
      if (reply && this.isAlive) {
        this.request = Promise.withResolvers();
        this.idling = setTimeout(() => this.close(), IDLE_MILLISECONDS).unref();
      }
      if (reply) this.reply?.resolve(reply);
      return this.isAlive ? this.request.promise : Promise.resolve(null);
    };
    jobs.run('routeOnMap', graph, { answer }).then(
      () => this.fail(new Refusal('The map was changed while it was in use. Try again.')),
      (error: Error) =>
        this.fail(error instanceof Refusal ? error : new Refusal(`The router failed. ${error.message} Try again.`)),
    );
  }

  ask(request: EngineRequest): Promise<EngineReply> {
    clearTimeout(this.idling);
    this.reply = Promise.withResolvers();
    this.request.resolve(request);
    return this.reply.promise;
  }

  close(): void {
    this.isAlive = false;
    clearTimeout(this.idling);
    this.request.resolve(null);
  }

  private fail(error: Refusal): void {
    this.close();
    this.reply?.reject(error);
  }
}

/** Valhalla on a map's own graph, in as many processes as there are requests at once. */
export function embeddedRouter(jobs: Jobs, graph: string, { name, whyNoRouting }: MapInfo): Router {
  let idle: Engine[] = [];
  let isClosed = false;
  return {
    name,
    limits: {
      sources: 4000,
      targets: 4000,
      cells: 25_000,
      waypoints: 50,
      parallel: Math.min(4, availableParallelism()),
    },
    ...valhallaMethods(name, async (action, query) => {
      if (whyNoRouting) throw new Refusal(whyNoRouting);
      if (isClosed || !existsSync(graph))
        throw new Refusal(`The roads made from ${name} are gone. Make the map again.`);
      idle = idle.filter(({ isAlive }) => isAlive);
      const engine = idle.pop() ?? new Engine(jobs, graph);
      const reply = await engine.ask({ action, query });
      if (isClosed) engine.close();
      idle.push(engine);
      if ('value' in reply) return reply.value;
      throw valhallaFailure(reply.code, `The roads of ${name} gave no answer: ${reply.message}`);
    }),
    close() {
      isClosed = true;
      for (const engine of idle) engine.close();
    },
  };
}
