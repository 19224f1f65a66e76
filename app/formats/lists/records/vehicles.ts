import { unitsOf } from '../../../model/day.ts';
import { newVehicle, type Depot, type Vehicle } from '../../../model/fleet.ts';
import type { TimeWindow } from '../../../model/order.ts';
import { isBlank } from '../cells/readers.ts';
import type { List, Row } from '../row.ts';
import { FleetDepots } from './fleet-depots.ts';
import { windowsOf } from './hours.ts';
import { Ids, writtenIds } from './ids.ts';
import { knownPlaces, type Entry, type Known } from './known.ts';
import { Loads } from './loads.ts';
import { skillsOf } from './skills.ts';
import { breaksOf, costsOf, limitsOf, reloadsOf } from './vehicle-rules.ts';

const MOST_VEHICLES = 5000;

function hoursOf(row: Row, stored: TimeWindow): TimeWindow {
  const windows = windowsOf(row);
  if (!windows) return stored;
  if (windows.length > 1)
    row.error('windows', 'A vehicle has one shift. Give its start and end, and the gap as a break.');
  const { from = null, until = null } = windows[0] ?? {};
  const keeps = (end: 'from' | 'until'): boolean =>
    !row.list.has(end, 'windows') &&
    (stored.from ?? 0) <= (until ?? Infinity) &&
    (from ?? 0) <= (stored.until ?? Infinity);
  return { from: from ?? (keeps('from') ? stored.from : null), until: until ?? (keeps('until') ? stored.until : null) };
}

function vehicleOf(row: Row, base: Vehicle, depots: FleetDepots, loads: Loads): Vehicle {
  const freeSpace = row.update('freeSpace', base.freeSpace, 0);
  if (freeSpace > 0 && freeSpace < 1)
    row.warn('freeSpace', `${freeSpace} is less than 1%. For a quarter of the space, write 25.`);
  for (const column of row.list.columns('capacity')) {
    if (isBlank(row.line.cells[column.index] ?? '', 'amount'))
      row.warn(
        column,
        'With no capacity, the vehicle carries any amount of this. Fill it in; write 0 if it carries none.',
      );
  }
  const depotId = depots.startOf(row, base.depotId || undefined);
  return {
    ...base,
    driver: row.update('driver', base.driver, ''),
    depotId,
    capacity: loads.read(row, base).capacity,
    freeSpace,
    hours: hoursOf(row, base.hours),
    costs: costsOf(row, base),
    limits: limitsOf(row, base),
    skills: skillsOf(row) ?? base.skills,
    ...breaksOf(row, base),
    reloads: reloadsOf(row, base),
    end: depots.endOf(row, base.end, depotId),
    profile: {
      kind: row.update('profile', base.profile.kind, 'van'),
      tonnes: row.update('tonnes', base.profile.tonnes, null),
      heightMetres: row.update('height', base.profile.heightMetres, null),
    },
    speedFactor: row.update('speedFactor', base.speedFactor, 1),
  };
}

export async function readVehicles(
  list: List,
  known: Known,
): Promise<{ vehicles: Entry<Vehicle>[]; depots: Entry<Depot>[] }> {
  const { findings, table } = list;
  const tooMany = `A fleet has at most ${MOST_VEHICLES} vehicles. Check that this is the list of vehicles.`;
  if (table.entries.length > MOST_VEHICLES) findings.error(null, null, tooMany);
  if (!known.depots?.length && !list.has('latitude', 'longitude', 'position')) {
    findings.error(
      null,
      null,
      'No column says where the vehicles start. Add columns called "depot latitude" and "depot longitude".',
    );
  }
  if (findings.failedRows.has(null)) return { vehicles: [], depots: [] };
  const orders = await known.ordersOn(known.date);
  const depots = new FleetDepots(list, known.depots ?? [], knownPlaces(known, orders));
  const loads = new Loads(list, unitsOf({ vehicles: known.vehicles, orders }));
  const ids = new Ids(known.vehicles, writtenIds(list), () => '');
  const idsByName = new Map(known.vehicles.map(({ id, name }) => [name.toLowerCase(), id]));
  if (!list.has('capacity') && known.vehicles.length === 0) {
    findings.warn(
      null,
      null,
      'No column gives a capacity, so the vehicles carry any load. Add one, such as "capacity kg".',
    );
  }

  const vehicles: Entry<Vehicle>[] = [];
  let listed = 0;
  for (const row of findings.failedRows.has(null) ? [] : list.rows()) {
    const [own, written, count] = [row.get('id'), row.get('name'), row.get('count') ?? 1];
    if (listed + count > MOST_VEHICLES) row.error('count', tooMany);
    for (let copy = 1; copy <= count && listed < MOST_VEHICLES && (copy === 1 || !row.failed); copy++) {
      const numbered = (text: string): string => (count > 1 ? `${text} ${copy}` : text);
      const name = written ? numbered(written) : own ? null : `Vehicle ${listed + 1}`;
      const wanted = own ? numbered(own) : (idsByName.get(name?.toLowerCase() ?? '') ?? name ?? '');
      const id = ids.claim(row, wanted, own ? 'id' : 'name');
      const stored = ids.find(id);
      const base = stored ?? newVehicle({ id, depotId: '' });
      const record = {
        ...vehicleOf(row, base, depots, loads),
        name: !own && id !== wanted ? id : (name ?? (written === null ? '' : base.name)),
      };
      listed++;
      if (!row.failed) vehicles.push({ row: row.line.number, updates: Boolean(stored), record });
    }
  }
  return { vehicles, depots: depots.entries };
}
