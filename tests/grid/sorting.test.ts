import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { sorter } from '../../renderer/grid/arrange.ts';
import { field } from '../../renderer/grid/column.ts';
import { blankFor, figure } from '../../renderer/ui/notations.ts';

type Row = { id: string; size: number | null };

test('a sort after any edits is stable with empty cells last, whatever the order before', async () => {
  const column = field<Row, 'size'>('size', blankFor(null, figure()), { label: 'Size', width: 1, group: '' });
  const states = fc.array(fc.array(fc.option(fc.nat(3)), { maxLength: 12 }), { maxLength: 5 });
  const property = fc.property(states, fc.boolean(), (sizesOverTime, descending) => {
    const sort = sorter(column, descending);
    for (const sizes of sizesOverTime) {
      const rows = sizes.map((size, index) => ({ id: String(index), size }));
      const inTurn = descending ? [3, 2, 1, 0, null] : [0, 1, 2, 3, null];
      expect(sort(rows)).toEqual(inTurn.flatMap((size) => rows.filter((row) => row.size === size)));
    }
  });
  await fc.assert(property, { seed: 2 });
});
