import { ENTRY_NAMES, LIST_KINDS, type ListKind } from '../../app/formats/lists/fields.ts';
import { customersGrid, depotsGrid, ordersGrid, vehiclesGrid, type ListGrid } from '../../app/formats/lists/grids.ts';
import { columnName } from '../../app/formats/lists/layout.ts';
import { ordersJson } from '../../app/formats/lists/orders-json.ts';
import { recordsOf } from '../../app/formats/lists/records/known.ts';
import { formatCount } from '../../app/model/display.ts';
import { Refusal } from '../../app/model/refusal.ts';
import { defineCommand } from './command.ts';
import { problemLines, readListFile, type ListFile } from './list-file.ts';
import { oneOf, READ_FLAGS } from './list-flags.ts';
import { locateRows } from './locate-rows.ts';
import { withMap } from './map-file.ts';
import { knownFrom, readOrderFile } from './read-lists.ts';

const WIDEST_COLUMN = 32;

const GRIDS: Record<ListKind, (file: ListFile) => ListGrid> = {
  orders: ({ orders }) => ordersGrid(recordsOf(orders)),
  customers: ({ customers }) => customersGrid(recordsOf(customers)),
  vehicles: ({ vehicles, depots }) => vehiclesGrid(recordsOf(vehicles), recordsOf(depots)),
  depots: ({ depots }) => depotsGrid(recordsOf(depots)),
};

export const command = defineCommand({
  operands: ['ORDERS'],
  flags: {
    json: { help: 'Print the orders and the problems as JSON' },
    as: { value: LIST_KINDS.join('|'), help: 'What the list holds (default: orders)' },
    ...READ_FLAGS,
  },
  examples: [
    'loadline read orders.xlsx',
    'loadline read shops.csv --coordinates lon-lat --json',
    'loadline read addresses.csv --map region.osm.pbf',
    'loadline read fleet.csv --as vehicles',
  ],
  async run([path], flags) {
    const kind = oneOf('as', flags.as, Object.fromEntries(LIST_KINDS.map((name) => [name, name]))) ?? 'orders';
    const known = knownFrom(flags);
    const file = await withMap(flags.map, async (map) =>
      kind === 'orders'
        ? readOrderFile(path, known, flags, map)
        : locateRows(await readListFile(path, kind, known, flags), map),
    );
    const count = file[kind].length;
    const remarks = [...file.notes, ...problemLines(file, file.problems)];
    if (count > 0 || flags.json)
      console.log(flags.json ? JSON.stringify(jsonOf(file), null, 2) : textOf(GRIDS[kind](file)));
    if (count === 0) throw new Refusal([...remarks, `${file.name}: no row could be read.`].join('\n'));
    const bad = new Set(file.problems.filter(({ severity }) => severity === 'error').map(({ row }) => row)).size;
    const summary = `${formatCount(count, ENTRY_NAMES[kind])} read${bad > 0 ? `; ${formatCount(bad, 'row')} with errors left out` : ''}.`;
    console.error([...remarks, summary].join('\n'));
  },
});

function jsonOf(file: ListFile): object {
  const { kind, table } = file;
  const [header, ...rows] = kind === 'orders' ? [[]] : GRIDS[kind](file);
  return {
    [kind]:
      kind === 'orders'
        ? ordersJson(file.orders)
        : rows.map((row) => Object.fromEntries(header.map((title, column) => [title, row[column]]))),
    problems: file.problems.map(({ row, column, message, severity }) => ({
      row,
      column: column === null ? null : columnName(table.headers, column),
      message,
      severity,
    })),
  };
}

/** Aligned, without the columns that say nothing. */
function textOf(grid: ListGrid): string {
  const shown = grid[0].flatMap((title, column) => {
    if (title === 'position source' || grid.every((row, index) => index === 0 || (row[column] ?? '') === '')) return [];
    const texts = grid.map((row) => String(row[column] ?? '').replace(/\s+/g, ' '));
    const width = Math.min(
      WIDEST_COLUMN,
      texts.reduce((most, text) => Math.max(most, text.length), 0),
    );
    const isFigures = grid.some((row) => typeof row[column] === 'number');
    return [
      texts.map((text) =>
        text.length > width ? `${text.slice(0, width - 1)}…` : isFigures ? text.padStart(width) : text.padEnd(width),
      ),
    ];
  });
  return grid
    .map((_, row) =>
      shown
        .map((texts) => texts[row])
        .join('  ')
        .trimEnd(),
    )
    .join('\n');
}
