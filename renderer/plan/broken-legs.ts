import type { RouteEvaluation } from '../../app/evaluate/evaluation.ts';

/** By the index of the stop that a leg leaves. A rule of loading is broken after its stop, any other on the way there. */
export function brokenLegs({ violations }: RouteEvaluation): Set<number> {
  return new Set(
    violations.flatMap(({ kind, stop }) => {
      if (stop === null) return [];
      return kind === 'capacity' || kind === 'free-space' || kind === 'ends-loaded' ? stop : stop - 1;
    }),
  );
}
