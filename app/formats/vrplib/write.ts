import type { Evaluation } from '../../evaluate/evaluation.ts';
import type { Problem, ProblemVehicle } from '../../model/problem.ts';

/** The `.sol` text of a plan for a problem from `readVrplib`. Route k is vehicle k, and an unused vehicle has an empty line. */
export function writeSolution({ vehicles }: Problem, { routes, cost }: Evaluation): string {
  const kindOf = (vehicle: ProblemVehicle): string => JSON.stringify({ ...vehicle, id: '', name: '' });
  const first = vehicles.length > 0 ? kindOf(vehicles[0]) : '';
  // Equal vehicles can trade routes, so the gaps can be closed.
  const alike = vehicles.every((vehicle) => kindOf(vehicle) === first);
  const visits: string[][] = [];
  routes.forEach(({ vehicleId, stops }, index) => {
    visits[alike ? index : Number(vehicleId) - 1] = stops.flatMap(({ kind, id }) =>
      kind === 'order' ? [`${id}`] : [],
    );
  });
  const lines = Array.from(visits, (nodes = [], index) => [`Route #${index + 1}:`, ...nodes].join(' '));
  return [...lines, `Cost ${Number(cost.toFixed(6))}`].join('\n');
}
