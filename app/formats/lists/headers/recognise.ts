import { ADDRESS, LIST_KINDS, POSITION, type Field, type ListKind, type Role } from '../fields.ts';
import { DEPOT_WORDS, VEHICLE_WORDS } from './fleet-words.ts';
import { loadOf } from './load-header.ts';
import { measuresOf, parseHeader } from './parse-header.ts';
import { addressRank, CUSTOMER_WORDS, ORDER_WORDS } from './site-words.ts';
import { any, DEPOT, exactly, maybe, type Vocabulary } from './words.ts';

const TIERS = ['sure', 'likely', 'loose'] as const;
const VOCABULARIES = { orders: ORDER_WORDS, customers: CUSTOMER_WORDS, vehicles: VEHICLE_WORDS, depots: DEPOT_WORDS };
const RANKS_PER_TIER = 100;
const MOST_REMEMBERED = 10_000;
const OF_AN_ADDRESS: Field[] = ['name', 'firstName', 'lastName', 'phone', ...ADDRESS, ...POSITION];
const NAMES_DEPOT = exactly(`.*${DEPOT}.*`);

/** Skills that lists tick in a column of their own. */
const TICKED_SKILLS = Object.entries({
  fridge:
    'fridge refrigerat(?:ed|ion) reefer chilled cooling (?:ge)?kuhl(?:ung|t|ware) frigo(?:rifique|rifico)? refrigera[dt]o (?:ge)?koel(?:d|ing)',
  'tail lift': 'taillift liftgate hebebuhne ladebordwand hayon plataformaelevadora sponda(?:idraulica)? laadklep',
}).map(([skill, words]) => ({ skill, spelling: exactly(maybe(any('has is needs? requires? required'), any(words))) }));

/** One thing that a header may mean. The lower the `rank`, the better. */
export interface Meaning {
  role: Role;
  tier: (typeof TIERS)[number];
  rank: number;
}

type Pattern = Meaning & { spelling: RegExp };

const compiled = new Map<Vocabulary, Pattern[]>();

const spellings = new Map<string, RegExp>();

/** The patterns are long and slow to compile, and the kinds of list share most of them. */
function spellingOf(source: string): RegExp {
  if (!spellings.has(source)) spellings.set(source, exactly(source));
  return spellings.get(source) as RegExp;
}

function patternsOf(vocabulary: Vocabulary): Pattern[] {
  const patterns =
    compiled.get(vocabulary) ??
    Object.entries(vocabulary).flatMap(([field, sources]) =>
      TIERS.flatMap((tier, level) =>
        (sources[tier] ?? []).map((source, index) => ({
          role: { field: field as Field },
          tier,
          rank: level * RANKS_PER_TIER + index,
          spelling: spellingOf(source),
        })),
      ),
    );
  compiled.set(vocabulary, patterns);
  return patterns;
}

const recent = new Map<string, Meaning[]>();

/** Everything that a header may mean in a list of this kind, the best first. */
export function meaningsOf(text: string, kind: ListKind): Meaning[] {
  const key = `${kind} ${text}`;
  if (recent.size > MOST_REMEMBERED) recent.clear();
  if (!recent.has(key)) recent.set(key, findMeanings(text, kind));
  return recent.get(key) as Meaning[];
}

function findMeanings(text: string, kind: ListKind): Meaning[] {
  const header = parseHeader(text);
  const isSpelled = ({ spelling }: { spelling: RegExp }): boolean => header.compact.some((form) => spelling.test(form));
  const ticked = kind === 'depots' ? undefined : TICKED_SKILLS.find(isSpelled);
  if (ticked) return [{ role: { field: 'skill', unit: ticked.skill }, tier: 'likely', rank: RANKS_PER_TIER }];
  const preference = (addressRank(measuresOf(text)) * RANKS_PER_TIER) / 10;
  const meanings: Meaning[] = patternsOf(VOCABULARIES[kind])
    .filter(isSpelled)
    .map(({ role, tier, rank }) => ({
      role,
      tier,
      rank: rank + (OF_AN_ADDRESS.includes(role.field) ? preference : 0),
    }));
  const load = loadOf(header, kind);
  // "Gross weight (t)" is no capacity, but "delivery (time)" is how a unit of any name is written.
  if (load?.tier === 'sure' && header.bracket) return [{ ...load, rank: 0 }];
  if (load && !meanings.some(({ tier }) => tier === 'sure')) {
    meanings.push({ ...load, rank: TIERS.indexOf(load.tier) * RANKS_PER_TIER + (load.tier === 'loose' ? -1 : 50) });
  }
  return meanings.sort((a, b) => a.rank - b.rank);
}

/** Whether the text is plainly a header in some kind of list. */
export function isHeader(text: string): boolean {
  return LIST_KINDS.some((kind) => meaningsOf(text, kind).some(({ tier }) => tier !== 'loose'));
}

/** The kind that the headers point to, or `null` if they could be any list of places. */
export function kindOf(headers: string[]): ListKind | null {
  const count = (kind: ListKind, ...fields: Field[]): number =>
    fields.filter((field) =>
      headers.some((header) =>
        meaningsOf(header, kind).some(({ role, tier }) => role.field === field && tier !== 'loose'),
      ),
    ).length;
  const says = (pattern: RegExp): boolean => headers.some((header) => pattern.test(header.toLowerCase()));
  if (says(/^usual /) || count('customers', 'weekdays')) return 'customers';
  if (count('orders', 'delivery', 'pickup')) return 'orders';
  const onlyIn = (kind: ListKind, field: Field): boolean =>
    headers.some((header) => {
      const isIn = (where: ListKind): boolean =>
        meaningsOf(header, where).some(({ role, tier }) => role.field === field && tier !== 'loose');
      return isIn(kind) && !isIn('orders') && (field !== 'capacity' || meaningsOf(header, 'orders').length === 0);
    });
  const fleetSigns =
    count('vehicles', 'fixedCost', 'costPerKm', 'costPerHour', 'freeSpace', 'mostShift', 'mostStops') +
    (['name', 'id', 'capacity'] as const).filter((field) => onlyIn('vehicles', field)).length;
  const hasStops = count('orders', 'address', 'latitude', 'position', 'customerId') > 0;
  if (fleetSigns >= (hasStops ? 2 : 1)) return 'vehicles';
  if (!headers.some((header) => parseHeader(header).compact.some((form) => NAMES_DEPOT.test(form)))) return null;
  const onlyDepots = onlyIn('depots', 'name') && count('orders', 'name', 'quantity', 'customerId') === 0;
  return onlyDepots || (onlyIn('depots', 'id') && count('orders', 'id', 'quantity', 'customerId') === 0)
    ? 'depots'
    : null;
}
