/*
 * A river at 500 m east parts two banks. Three bridges, each 1,000 m long:
 *
 *   2000 N  +---------+     both ways, and tagged as the road to Balzers is in Liechtenstein
 *           |    ~    |
 *   1000 N  +---->----+     eastward only                              | a road that joins no other, 6,000 m east
 *           |    ~    |
 *      0 N  +---------+     up to 3.5 t and 3 m
 *       Westheim    Ostdorf
 */
import { join } from 'node:path';
import { newDepot, newVehicle } from '../../app/model/fleet.ts';
import { newOrder } from '../../app/model/order.ts';
import { orderVisit } from '../../app/model/plan.ts';
import { at, writeExtract } from '../../bench/roads/extracts.ts';
import type { OsmNode, OsmWay, Tags } from '../../main/roads/osm/elements.ts';

export { at };

export const [WEST, EAST, ISLAND, FAR_AWAY] = [at(0, 100), at(1000, 100), at(6000, 1000), at(90_000, 0)];

export function writeTown(folder: string, name = 'town.osm.pbf') {
  const nodes: OsmNode[] = [];
  const ways: OsmWay[] = [];
  const node = (east: number, north: number, tags?: Tags) => {
    const { latitude: lat, longitude: lon } = at(east, north);
    const known = tags ? undefined : nodes.find((other) => other.lat === lat && other.lon === lon);
    return known?.id ?? nodes.push({ type: 'node', id: nodes.length + 1, lat, lon, tags });
  };
  const way = (tags: Tags, ...points: [number, number][]) =>
    ways.push({ type: 'way', id: ways.length + 1, tags, refs: points.map((point) => node(...point)) });
  const house = (street: string, number: string, east: number, north: number, tags: Tags = {}) =>
    node(east, north, { 'addr:street': street, 'addr:housenumber': number, ...tags });

  way({ highway: 'tertiary', name: 'Hauptstraße' }, [0, 0], [0, 1000], [0, 2000]);
  way({ highway: 'tertiary', name: 'Mühlenweg', 'name:fr': 'Chemin du Moulin' }, [1000, 0], [1000, 1000], [1000, 2000]);
  way({ highway: 'tertiary', maxweight: '3.5', maxheight: '3' }, [0, 0], [1000, 0]);
  way({ highway: 'tertiary', oneway: 'yes' }, [0, 1000], [1000, 1000]);
  way({ highway: 'tertiary', motor_vehicle: 'no', motorcar: 'yes' }, [0, 2000], [1000, 2000]);
  way({ highway: 'residential', name: 'Hauptstraße' }, [6000, 800], [6000, 1200]);
  way({ natural: 'water' }, [450, -500], [550, -500], [550, 2500], [450, 2500], [450, -500]);
  node(-100, 500, { place: 'village', name: 'Westheim' });
  node(1100, 500, { place: 'village', name: 'Ostdorf' });
  node(6100, 1000, { place: 'village', name: 'Inselau' });
  house('Hauptstraße', '1', -15, 300, { 'addr:postcode': '1111' });
  house('Hauptstraße', '3', -15, 700, { name: 'Bäckerei Müller', shop: 'bakery' });
  house('Hauptstraße', '1', 6015, 1000, { 'addr:postcode': '3333' });
  house('Mühlenweg', '2', 1015, 300, { 'addr:postcode': '2222' });
  house('Mühlenweg', '4a', 1015, 600);
  house('Mühlenweg', '10-14', 1015, 900);
  house('Mühlenweg', '20', 1015, 1200);
  house('Alte Mühle, Mühlenweg', '20', 1015, 1500);
  house('Mühlenweg', '30', 1015, 1700);
  house('Mühlenweg', '30, 1. Stock', 1015, 1900);
  return writeExtract(join(folder, name), [nodes, ways]);
}

/** A truck of 7.5 t on the west bank, and one order on the east bank: 2,800 m there and 4,800 m back. */
export function townDay(date: string) {
  return {
    date,
    depots: [newDepot({ id: 'Yard', position: WEST })],
    vehicles: [
      newVehicle({ id: 'Truck', depotId: 'Yard', profile: { kind: 'truck', tonnes: 7.5, heightMetres: null } }),
    ],
    orders: [newOrder({ id: 'Mill', name: 'Mill', position: EAST })],
    plan: { routes: [{ vehicleId: 'Truck', visits: [orderVisit('Mill')] }] },
  };
}
