import { columnLetter, type Cell } from '../tables/table.ts';
import {
  distinctShare,
  fieldByContent,
  fitOf,
  holdsAddresses,
  holdsCodedTowns,
  holdsDegrees,
  holdsNames,
  holdsPairs,
  shareOf,
} from './content.ts';
import { FIELDS_OF, titleOf, type Field, type Role } from './fields.ts';
import { quote } from './findings.ts';
import { isFigure } from './header-row.ts';
import { parseHeader } from './headers/parse-header.ts';
import { any, exactly, fold } from './headers/words.ts';
import type { Mapping } from './mapping.ts';

const MOST_OPTIONS = 4;
const NO_NAME = exactly(
  any(`type? tipo art kind class categor.* kategorie status state county country region.* provinc.* district borough zone
    neighbou?rhood bezirk land kreis bundesland stadtteil departement quartier barrio bairro wijk hours email website`),
);

const has = ({ roles }: Mapping, ...fields: Field[]): boolean =>
  roles.some((role) => role && fields.includes(role.field));

/** The undecided columns whose filled cells pass the test. */
function freeColumns({ roles, samples }: Mapping, test: (cells: Cell[], column: number) => unknown): number[] {
  return samples.flatMap((sample, column) => {
    const cells = sample.filter((cell) => cell !== '');
    return roles[column] === undefined && cells.length > 0 && test(cells, column) ? [column] : [];
  });
}

function take(mapping: Mapping, field: Field, column: number | undefined): void {
  if (column !== undefined && !has(mapping, field) && FIELDS_OF[mapping.kind].includes(field))
    mapping.roles[column] = { field };
}

/** Which of the two is the latitude is decided later, from where the places would lie. */
function findPosition(mapping: Mapping): void {
  if (has(mapping, 'latitude', 'longitude', 'position')) return;
  const degrees = freeColumns(mapping, holdsDegrees);
  const first = degrees.find((column) => degrees.includes(column + 1));
  take(mapping, 'position', freeColumns(mapping, holdsPairs)[0]);
  if (first === undefined || has(mapping, 'position')) return;
  take(mapping, 'latitude', first);
  take(mapping, 'longitude', first + 1);
}

const isPostcode = (cells: Cell[]): boolean => shareOf(cells, (text) => /^(?:[A-Z]{2} )?\d{4,5}$/.test(text)) === 1;

function readWithoutHeader(mapping: Mapping): void {
  for (const column of freeColumns(mapping, () => true)) {
    const field = fieldByContent(
      mapping.samples[column].filter((cell) => cell !== ''),
      column,
    );
    if (field) take(mapping, field, column);
  }
  const streets = freeColumns(mapping, holdsAddresses);
  const [town] = freeColumns(mapping, (cells, column) => streets.includes(column - 1) && holdsCodedTowns(cells));
  take(mapping, 'city', town);
  const address = streets.findLast((column) => column !== town);
  take(mapping, 'address', address);
  // Words after the street are its town, if they repeat or a postcode follows.
  const isTown = (cells: Cell[], column: number): boolean =>
    column - 1 === address && (distinctShare(cells) < 1 || isPostcode(mapping.samples[column + 1] ?? []));
  take(
    mapping,
    'name',
    freeColumns(mapping, (cells, column) => holdsNames(cells) && !isTown(cells, column) && !isPostcode(cells))[0],
  );
  const afterAddress = (column: number): boolean =>
    ['address', 'postcode', 'city'].includes(mapping.roles[column - 1]?.field ?? '');
  const takePostcode = (): void =>
    take(mapping, 'postcode', freeColumns(mapping, (cells, column) => afterAddress(column) && isPostcode(cells))[0]);
  takePostcode();
  take(
    mapping,
    'city',
    freeColumns(mapping, (cells, column) => afterAddress(column) && fitOf('name', '', cells) === 1)[0],
  );
  takePostcode();
}

/** Longer figures are phone numbers, references or metres on a map. */
const mayMatter = (text: string): boolean => isFigure(text) && !/\d{6}|^\d{3}-\d{3}-\d/.test(text);

/** Figures that are left out without a word could be loads or times. */
function askAboutFigures(mapping: Mapping): void {
  const { kind, samples, findings } = mapping;
  for (const column of freeColumns(mapping, (cells) => shareOf(cells, mayMatter) > 0.5)) {
    const example = String(samples[column].find((cell) => cell !== ''));
    const likely: Field[] = example.includes(':') ? ['from', 'until'] : ['delivery', 'pickup', 'capacity', 'service'];
    const roles: (Role | null)[] = likely
      .filter((field) => FIELDS_OF[kind].includes(field))
      .map((field) => ({ field }));
    findings.questions.push({
      text: `The list has no header. What does column ${columnLetter(column)} (${quote(example)}) hold?`,
      options: [...roles, null].map((role) => ({
        label: role ? titleOf(role, kind) : 'Nothing to import',
        choices: { roles: { [column]: role } },
      })),
      chosen: null,
    });
  }
}

function askForName(mapping: Mapping, placesAreNamed: boolean): void {
  const { headers, samples, findings } = mapping;
  const isProse = (column: number): boolean =>
    /^(?:descri|beschreib|info)/.test(parseHeader(headers[column]).compact[0] ?? '');
  const columns = freeColumns(
    mapping,
    (cells, column) =>
      holdsNames(cells) &&
      cells.length > samples[column].length * 0.8 &&
      !(isProse(column) && has(mapping, 'id')) &&
      !parseHeader(headers[column]).words.some((word) => NO_NAME.test(fold(word))),
  );
  if (columns.length === 0) return;
  // Where the other headers are understood, a lone column of words can hardly be anything else.
  const isEvident = columns.length === 1 && placesAreNamed;
  const likeliest = columns
    .toSorted((a, b) => distinctShare(samples[b]) - distinctShare(samples[a]))
    .slice(0, MOST_OPTIONS);
  findings.questions.push({
    text: 'No header that Loadline knows says "name". Which column holds the names?',
    options: [
      ...likeliest.map((column) => ({
        label: `${headers[column] || `Column ${columnLetter(column)}`}: ${quote(samples[column][0])}`,
        choices: { roles: { [column]: { field: 'name' as const } } },
      })),
      { label: 'None', choices: { roles: Object.fromEntries(columns.map((column) => [column, null])) } },
    ],
    chosen: isEvident ? 0 : null,
  });
  if (isEvident) take(mapping, 'name', columns[0]);
}

/** Fills in what the headers left open from what the columns hold, and asks where that is not plain either. */
export function fillFromContent(mapping: Mapping, headerless: boolean): void {
  const placesAreNamed = has(mapping, 'address', 'latitude', 'position');
  findPosition(mapping);
  if (headerless) {
    readWithoutHeader(mapping);
    askAboutFigures(mapping);
  }
  const namesCustomers =
    has(mapping, 'customerId') || (has(mapping, 'id') && !has(mapping, 'address', 'city', 'latitude', 'position'));
  if (!has(mapping, 'name', 'lastName') && !namesCustomers && mapping.kind !== 'vehicles')
    askForName(mapping, placesAreNamed);
}
