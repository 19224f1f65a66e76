import type { LabelKind, Layer } from '../../../app/roads/base-map.ts';
import type { OsmWay, Tags } from '../osm/elements.ts';

/** `zoom` is the lowest at which it is drawn. */
export interface Look<Kind = Layer> {
  kind: Kind;
  zoom: number;
}

function looks<Kind>(rows: [values: string, kind: Kind, zoom: number][]): Map<string | undefined, Look<Kind>> {
  return new Map(rows.flatMap(([values, kind, zoom]) => values.split(' ').map((value) => [value, { kind, zoom }])));
}

const HIGHWAYS = looks<Layer>([
  ['motorway trunk', 'motorway', 5],
  ['primary', 'major', 8],
  ['secondary', 'major', 9],
  ['tertiary', 'middle', 10],
  ['motorway_link trunk_link primary_link secondary_link tertiary_link', 'middle', 12],
  ['unclassified road', 'minor', 11],
  ['residential living_street', 'minor', 12],
  ['service pedestrian', 'service', 14],
  ['track cycleway', 'track', 14],
]);
const WATERWAYS = looks<Layer>([
  ['river', 'river', 8],
  ['canal', 'stream', 11],
  ['stream', 'stream', 13],
]);
const AREAS = looks<Layer>([
  ['water reservoir basin riverbank dock', 'water', 5],
  ['forest wood', 'green', 9],
  ['park cemetery garden recreation_ground village_green', 'green', 12],
  ['residential commercial industrial retail', 'built', 9],
]);
const PLACES = looks<LabelKind>([
  ['city', 'city', 5],
  ['town', 'town', 8],
  ['village', 'village', 11],
  ['suburb borough', 'quarter', 12],
  ['hamlet quarter neighbourhood', 'quarter', 14],
]);
const BUILDING: Look = { kind: 'building', zoom: 15 };
const RAIL: Look = { kind: 'rail', zoom: 11 };
const BORDER: Look = { kind: 'border', zoom: 8 };

const BUSINESS_KEYS = ['amenity', 'shop', 'tourism', 'office', 'craft', 'leisure', 'healthcare', 'building'];
const NAME_KEYS = ['name', 'alt_name', 'official_name', 'short_name', 'old_name'];
const THROUGH_ROAD = /^(?:trunk|primary|secondary|tertiary)(?:_link)?$/;

export function lineLook(tags: Tags): Look | undefined {
  if (tags.highway) return tags.area === 'yes' ? undefined : HIGHWAYS.get(tags.highway);
  if (tags.tunnel && tags.tunnel !== 'no') return undefined;
  if (tags.railway === 'rail' && !tags.service) return RAIL;
  if (tags.boundary === 'administrative' && tags.admin_level === '2' && tags.maritime !== 'yes') return BORDER;
  return WATERWAYS.get(tags.waterway);
}

export function areaLook(tags: Tags): Look | undefined {
  if (tags.building) return BUILDING;
  return AREAS.get(tags.natural) ?? AREAS.get(tags.waterway) ?? AREAS.get(tags.landuse) ?? AREAS.get(tags.leisure);
}

export const placeLook = (tags: Tags): Look<LabelKind> | undefined => PLACES.get(tags.place);

export const isBusiness = (tags: Tags): boolean => Boolean(tags.name) && BUSINESS_KEYS.some((key) => tags[key]);

/** Municipalities and their districts. A county often bears the name of one of its towns, and would mislead. */
export function isTownBoundary({ boundary, name, admin_level: level }: Tags): boolean {
  return boundary === 'administrative' && Boolean(name) && Number(level) >= 7 && Number(level) <= 10;
}

/** In all the languages that it is tagged in. */
export function namesOf(tags: Tags): string[] {
  const keys = [...NAME_KEYS, ...Object.keys(tags).filter((key) => /^name:[a-z]{2}$/.test(key))];
  return [...new Set(keys.flatMap((key) => tags[key]?.split(';') ?? []))];
}

/** The way as the router should see it, or `null` if nothing drives on it. */
export function forRouting(way: OsmWay): OsmWay | null {
  const { tags = {} } = way;
  if (!tags.highway && tags.route !== 'ferry' && tags.route !== 'shuttle_train') return null;
  // On a through road, `motorcar=yes` beside `motor_vehicle=no` bars mopeds and tractors. Valhalla would bar trucks too.
  const letsTrucks = tags.motorcar === 'yes' && !tags.hgv && THROUGH_ROAD.test(tags.highway ?? '');
  return letsTrucks ? { ...way, tags: { ...tags, hgv: 'yes' } } : way;
}
