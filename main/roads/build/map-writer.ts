import type { Database } from 'better-sqlite3';
import type { MapInfo } from '../../../app/api/roads.ts';
import { Refusal } from '../../../app/model/refusal.ts';
import { boxOf, project, type Box, type Line } from '../../../app/roads/mercator.ts';
import type { OsmElement, OsmNode, OsmRelation, OsmWay } from '../osm/elements.ts';
import { NodePlaces } from '../osm/node-places.ts';
import { AddressWriter } from './address-writer.ts';
import { PictureWriter } from './picture-writer.ts';
import { isRing, joinLines, wound } from './rings.ts';
import { seaOf } from './sea.ts';
import { areaLook, isBusiness, isTownBoundary, lineLook, placeLook } from './tags.ts';

export type MapContents = Pick<MapInfo, 'box' | 'addresses' | 'streets'>;

/** Turns an extract's elements, in the file's order, into the map's picture and its addresses. */
export class MapWriter {
  private readonly name: string;
  private readonly picture: PictureWriter;
  private readonly addresses: AddressWriter;
  private readonly nodes = new NodePlaces();
  /** The ways that areas are made of. */
  private readonly members = new Map<number, Line>();
  private readonly coasts: Line[] = [];
  private roads: Box | undefined;

  constructor(database: Database, name: string) {
    this.name = name;
    this.picture = new PictureWriter(database);
    this.addresses = new AddressWriter(database);
  }

  /** Relations come last in the file, so each is announced before the ways pass. */
  expect(relation: OsmRelation): void {
    if (!isArea(relation)) return;
    for (const { type, ref } of relation.members) if (type === 'way') this.members.set(ref, []);
  }

  add(element: OsmElement): void {
    if (element.type === 'node') this.addNode(element);
    else if (element.type === 'way') this.addWay(element);
    else if (isArea(element)) this.addArea(element);
  }

  finish(): MapContents {
    if (!this.roads)
      throw new Refusal(`${this.name} holds no roads. If it is a download that broke off, download it again.`);
    this.picture.addArea({ kind: 'water', zoom: 8 }, seaOf(this.coasts, this.roads));
    return { box: this.roads, ...this.addresses.finish() };
  }

  private addNode({ id, lat, lon, tags }: OsmNode): void {
    const point = project({ latitude: lat, longitude: lon });
    if (!this.nodes.add(id, point[0], point[1])) {
      throw new Refusal(
        `${this.name} is not a plain extract: it is unsorted, or holds edits or history. Use a published one.`,
      );
    }
    if (!tags) return;
    this.addresses.addSite(tags, [point]);
    const place = placeLook(tags);
    if (place && tags.name) this.picture.add(place, [point], tags.name);
  }

  private addWay({ id, refs, tags = {} }: OsmWay): void {
    const line = this.nodes.lineOf(refs);
    if (line.length < 4) return;
    if (this.members.has(id)) this.members.set(id, line);
    if (tags.natural === 'coastline') this.coasts.push(line);
    const [asLine, asArea] = [lineLook(tags), areaLook(tags)];
    if (asLine) this.picture.add(asLine, [line], tags.highway ? tags.name : '');
    else if (asArea && refs[0] === refs.at(-1)) this.picture.addArea(asArea, [wound(line, true)]);
    if (asLine && tags.highway) this.roads = boxOf([line], this.roads);
    if (tags.highway) this.addresses.addStreet(tags, line);
    else this.addresses.addSite(tags, [line]);
  }

  private addArea({ members, tags = {} }: OsmRelation): void {
    const ringsOf = (outer: boolean): Line[] => {
      const ways = members.filter(({ type, role }) => type === 'way' && (role !== 'inner') === outer);
      const lines = ways.map(({ ref }) => this.members.get(ref) ?? []);
      return joinLines(lines, { mayTurn: true })
        .filter(isRing)
        .map((ring) => wound(ring, outer));
    };
    const outer = ringsOf(true);
    if (outer.length === 0) return;
    const [rings, look] = [[...outer, ...ringsOf(false)], areaLook(tags)];
    if (isTownBoundary(tags)) return this.addresses.addBoundary(tags, rings);
    if (look) this.picture.addArea(look, rings);
    this.addresses.addSite(tags, outer);
  }
}

function isArea({ tags = {} }: OsmRelation): boolean {
  if (isTownBoundary(tags)) return true;
  return tags.type === 'multipolygon' && Boolean(areaLook(tags) || isBusiness(tags) || tags['addr:housenumber']);
}
