import { burdensOf } from '../relaxed/limits.ts';
import type { Network } from '../relaxed/network.ts';
import { DEPOT } from '../relaxed/nodes.ts';
import { sumOf, type Row } from './row.ts';

/** The plans that a bound or a proof speaks of. */
export interface Scope {
  /** The worth that may stay unplanned. */
  mostLost: number;
  leastRoutes: number;
  mostRoutes: number;
}

/**
 * The model of Goetschalckx and Jacobs-Blecha (1989) with one layer of arcs for a kind of vehicle, where theirs has one
 * for each vehicle. Their capacity and subtour constraints come later, as cuts.
 */
export function modelRows(network: Network, scope: Scope): Row[] {
  const { nodes, layers } = network;
  const everyNode = [DEPOT, ...nodes.numbers];
  const enteredOnce = (node: number): Row => ({
    sense: '=',
    limit: 1,
    terms(emit) {
      layers.forEach((_, layer) => everyNode.forEach((from) => emit(network.column(layer, from, node), 1)));
    },
  });
  const vehicles = network.columns(DEPOT, DEPOT);
  return [
    ...nodes.numbers.map(enteredOnce),
    ...layers.flatMap((_, layer) => layerRows(network, layer)),
    sumOf(vehicles, '>=', scope.leastRoutes),
    sumOf(vehicles, '<=', scope.mostRoutes),
    ...(scope.mostLost > 0 ? unplannedRows(network, scope.mostLost) : []),
  ];
}

function layerRows(network: Network, layer: number): Row[] {
  const { nodes, size, costs, layers } = network;
  const { kind, limits } = layers[layer];
  const vehicles = network.column(layer, DEPOT, DEPOT);
  const starts = nodes.numbers.map((node) => network.column(layer, DEPOT, node));
  const leftAsEntered = (node: number): Row => ({
    sense: '=',
    limit: 0,
    terms(emit) {
      for (let other = 0; other < size; other++) {
        if (other === node) continue;
        emit(network.column(layer, other, node), 1);
        emit(network.column(layer, node, other), -1);
      }
    },
  });
  const tripsPerVehicle = (sense: Row['sense'], trips: number): Row => ({
    sense,
    limit: 0,
    terms(emit) {
      for (const start of starts) emit(start, 1);
      emit(vehicles, -trips);
    },
  });
  /** The arcs' shares of a vehicle add up to no more than the vehicles used. */
  const withinFleet = (share: (from: number, to: number) => number): Row => {
    const shares = new Float64Array(size * size).map((_, arc) =>
      costs[vehicles + arc] === Infinity || arc % (size + 1) === 0 ? 0 : share(Math.floor(arc / size), arc % size),
    );
    shares[0] = -1;
    return {
      sense: '<=',
      limit: 0,
      terms: (emit) => shares.forEach((each, arc) => each && emit(vehicles + arc, each)),
    };
  };
  return [
    ...nodes.numbers.map(leftAsEntered),
    sumOf([vehicles], '<=', kind.count),
    tripsPerVehicle('>=', 1),
    tripsPerVehicle('<=', Math.min(kind.trips, size)),
    ...limits.map(({ most, use }) => withinFleet((from, to) => Math.min(1, use(from, to) / most))),
    // With one layer, the cut around all nodes says more.
    ...(layers.length > 1 ? burdensOf(kind) : []).map(({ most, weights }) =>
      withinFleet((_, to) => weights[to] / most / kind.trips),
    ),
  ];
}

function unplannedRows(network: Network, mostLost: number): Row[] {
  const { nodes } = network;
  const leftOut = (node: number): number => network.column(0, node, node);
  const orders = nodes.numbers.filter((node) => nodes.at(node).part !== 'pickup');
  const halvesTogether = (node: number): Row => ({
    sense: '=',
    limit: 0,
    terms(emit) {
      emit(leftOut(node), 1);
      emit(leftOut(node + 1), -1);
    },
  });
  // An order worth more than all that may be lost is as good as forbidden at twice that, and keeps the row well scaled.
  const share = (node: number): number => Math.min(2, nodes.at(node).order.worth / mostLost);
  return [
    { sense: '<=', limit: 1, terms: (emit) => orders.forEach((node) => emit(leftOut(node), share(node))) },
    ...orders.filter((node) => nodes.at(node).part === 'delivery').map(halvesTogether),
  ];
}
