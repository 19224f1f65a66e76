import { orderVisit, type OrderVisit, type Plan, type Route as PlanRoute, type Visit } from '../model/plan.ts';
import type { Instance } from './instance.ts';
import type { Nodes } from './nodes.ts';
import type { Routes } from './solution.ts';

const keyOf = ({ orderId, part }: OrderVisit): string => `${part} ${orderId}`;

/** Translates between a plan's visits and the search's nodes. What the dispatcher locked comes back out as it went in. */
export class PlanLink {
  private readonly nodeByKey = new Map<string, number>();
  private readonly pinned: Set<string>;
  private readonly given: Map<string, PlanRoute>;
  private readonly instance: Instance;

  constructor(instance: Instance, start: Plan) {
    const { nodes } = (this.instance = instance);
    nodes.jobs.forEach(({ divisible }, job) => {
      for (const node of divisible ? [job, nodes.pickupOf(job), nodes.deliveryOf(job)] : [job]) {
        this.nodeByKey.set(keyOf(visitOf(nodes, node)), node);
      }
    });
    const visits = start.routes.flatMap((route) => route.visits.filter((visit) => visit.kind === 'order'));
    this.pinned = new Set(visits.filter((visit) => visit.pinned).map(keyOf));
    this.given = new Map(start.routes.map((route) => [route.vehicleId, route]));
  }

  routeOf(vehicleId: string): PlanRoute | undefined {
    return this.given.get(vehicleId);
  }

  /** `undefined` for a visit that the search has no node for, such as one to an order that is gone. */
  nodeOf(visit: Visit): number | undefined {
    return visit.kind === 'reload' ? this.instance.nodes.depot : this.nodeByKey.get(keyOf(visit));
  }

  planOf(tours: Routes): Plan {
    const { instance } = this;
    const visitsOf = new Map([...tours].map(([route, visits]) => [instance.vehicles[route].vehicle.id, visits]));
    const routes = instance.problem.vehicles.flatMap(({ id }): PlanRoute | [] => {
      const given = this.given.get(id);
      if (given?.locked) return given;
      const driven = given?.visits.slice(0, given.driven?.visits ?? 0) ?? [];
      const known = driven.filter((visit) => this.nodeOf(visit) !== undefined).length;
      const visits = [...driven, ...(visitsOf.get(id) ?? []).slice(known).map((node) => this.visitOf(node))];
      if (given?.driven) return { vehicleId: id, visits, driven: given.driven };
      return visits.length > 0 ? { vehicleId: id, visits } : [];
    });
    return { routes };
  }

  private visitOf(node: number): Visit {
    const { nodes } = this.instance;
    if (node === nodes.depot) return { kind: 'reload' };
    const visit = visitOf(nodes, node);
    return this.pinned.has(keyOf(visit)) ? { ...visit, pinned: true } : visit;
  }
}

function visitOf(nodes: Nodes, node: number): OrderVisit {
  return orderVisit(nodes.jobs[nodes.jobOf(node)].order.id, nodes.partOf(node));
}
