import { selection } from '../state/selection.svelte.ts';
import { shown } from '../state/shown.svelte.ts';
import { viewOf, type PlanView, type RouteView, type StopView } from './view.ts';

/** The plan on screen, with what is selected in it. */
class Board {
  readonly view: PlanView = $derived(viewOf(shown.report));
  readonly selected: StopView[] = $derived(
    selection.orderIds.flatMap((id) => this.view.byOrder.get(id) ?? []).filter((stop) => selection.has(stop)),
  );
  /** The selected stop, if only one order is selected. */
  readonly stop: StopView | null = $derived(selection.orderIds.length === 1 ? (this.selected[0] ?? null) : null);
  /** The route that stands out: the one chosen, or that of the one selected stop. */
  readonly route: RouteView | null = $derived(
    this.stop?.planned?.route ?? this.view.routes.find(({ vehicleId }) => vehicleId === selection.vehicleId) ?? null,
  );
  #unit = $state<string | null>(null);

  /** The load unit that the list and the timeline show, as an index into the problem's units. */
  get unit(): number {
    return Math.max(0, shown.report.problem.units.indexOf(this.#unit as string));
  }

  set unit(index: number) {
    this.#unit = shown.report.problem.units[index];
  }

  /** The order whose place the next click on the map gives. */
  placing = $state<string | null>(null);
}

export const board = new Board();
