import type { Routine } from '../shared/draft.ts';
import { rotated } from '../shared/lists.ts';
import { detourAt } from '../shared/placing.ts';

/** REVERSE: takes the direction with the smaller maximum load. On one-way streets it may add length only to relieve. */
export const reverse: Routine = async (draft) => {
  draft.tours = draft.tours.map((tour) => {
    const back = tour.with(tour.stops.toReversed());
    const free = back.length <= tour.length + draft.instance.noise;
    return back.weak && back.peak < tour.peak && (free || (draft.aim === 'relieve' && tour.excess > 0)) ? back : tour;
  });
};

/** 3-OPT, as the paper narrows it: two of the three arcs are neighbours, so one stop moves within its route. */
export const threeOpt: Routine = (draft) =>
  draft.eachTour((tour, choice) => {
    tour.stops.forEach((stop, from) => {
      const saving = tour.saving(from);
      for (let to = 0; to <= tour.stops.length; to++) {
        if (to === from || to === from + 1) continue;
        if (detourAt(draft.instance, tour, stop, to) - saving >= choice.ceiling(tour.excess)) continue;
        choice.offer([tour], [tour.with(tour.stops.toSpliced(from, 1).toSpliced(to > from ? to - 1 : to, 0, stop))]);
      }
    });
  });

/** REINSERT: takes the depot out, and puts any depot into any arc. */
export const reinsert: Routine = (draft) =>
  draft.eachTour((tour, choice) => {
    const { instance } = draft;
    const { stops } = tour;
    const priceAt = (depot: number, cut: number): number =>
      instance.detour(stops.at(cut - 1) as number, depot, stops[cut]);
    for (const depot of instance.depots) {
      for (const cut of stops.keys()) {
        if (priceAt(depot, cut) - priceAt(tour.depot, 0) >= choice.ceiling(tour.excess)) continue;
        choice.offer([tour], [instance.tour(depot, rotated(stops, cut))]);
      }
    }
  });

/** NECK: serves a stop twice, delivering earlier or picking up later. */
export const neck: Routine = (draft) =>
  draft.eachTour((tour, choice) => {
    const { instance } = draft;
    tour.stops.forEach((stop, position) => {
      const halves = instance.halves.get(stop);
      for (let to = 0; halves && to <= tour.stops.length; to++) {
        if (detourAt(instance, tour, stop, to) >= choice.ceiling(tour.excess)) continue;
        const [moved, kept] = to <= position ? halves : halves.toReversed();
        choice.offer([tour], [tour.with(tour.stops.with(position, kept).toSpliced(to, 0, moved))]);
      }
    });
  });

/** UNNECK: makes one visit of the two again, at either place. SHIFT may have put them on different routes. */
export const unneck: Routine = async (draft) => {
  for (const [whole, halves] of draft.instance.halves) {
    const holders = draft.tours.filter(({ stops }) => halves.some((half) => stops.includes(half)));
    if (holders.length === 0) continue;
    draft.makeBest((choice) => {
      for (const [kept, dropped] of [halves, halves.toReversed()]) {
        const joined = holders.map((tour) =>
          tour.with(tour.stops.filter((stop) => stop !== dropped).map((stop) => (stop === kept ? whole : stop))),
        );
        choice.offer(holders, joined);
      }
    });
  }
};
