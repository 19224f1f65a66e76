import { formatClock } from '../../model/display.ts';
import type { Position } from '../../model/position.ts';
import { itinerariesOf, trackOf, type Call, type Itinerary } from './itinerary.ts';
import type { PlanExport } from './plan-export.ts';
import { escapeXml } from './xml.ts';

/** GPX 1.1: each vehicle's stops as waypoints and as a route, and the roads between them, where known, as a track. */
export function gpxOf(source: PlanExport): string {
  const itineraries = itinerariesOf(source);
  const callPoint = (tag: string, { stop, number, name, address, order, position }: Call): string => {
    const details = [formatClock(stop.start, source.settings), address, order?.phone, order?.notes].filter(Boolean);
    const label = number === null ? name : `${number} ${name}`;
    return point(tag, position, element('name', label) + element('desc', details.join(' · ')));
  };
  const route = ({ name, calls }: Itinerary): string[] => [
    `<rte>${element('name', name)}`,
    ...calls.map((call) => callPoint('rtept', call)),
    '</rte>',
  ];
  return [
    '<?xml version="1.0" encoding="UTF-8"?>',
    '<gpx version="1.1" creator="Loadline" xmlns="http://www.topografix.com/GPX/1/1">',
    `<metadata>${element('name', `Routes ${source.report.day.date}`)}</metadata>`,
    ...itineraries.flatMap(({ calls }) => calls.filter(({ order }) => order).map((call) => callPoint('wpt', call))),
    ...itineraries.flatMap(route),
    ...itineraries.filter(({ vehicle }) => source.roads?.legs.has(vehicle.id)).flatMap(track),
    '</gpx>\n',
  ].join('\n');
}

function track(itinerary: Itinerary): string[] {
  const points = trackOf(itinerary).map((position) => point('trkpt', position, ''));
  return [`<trk>${element('name', itinerary.name)}<trkseg>`, ...points, '</trkseg></trk>'];
}

function point(tag: string, { latitude, longitude }: Position, content: string): string {
  return `<${tag} lat="${latitude.toFixed(6)}" lon="${longitude.toFixed(6)}">${content}</${tag}>`;
}

function element(tag: string, text: string): string {
  return `<${tag}>${escapeXml(text)}</${tag}>`;
}
