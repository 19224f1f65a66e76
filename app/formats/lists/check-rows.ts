import { readDirection } from './cells/keywords.ts';
import { quote } from './findings.ts';
import { sampleOf } from './lines.ts';
import type { List } from './row.ts';

/** An unquoted separator in a cell moves every cell after it into the wrong column. */
export function checkRowLengths({ table, choices, findings }: List, separator: string): void {
  const lengths = sampleOf(table.entries).map(({ cells }) => cells.length);
  const named = table.headers.findLastIndex(Boolean) + 1;
  const usual = lengths.toSorted((a, b) => a - b)[(lengths.length - 1) >> 1];
  const edited = new Set(Object.keys(choices.edits ?? {}).map((key) => parseInt(key)));
  const isEven = lengths.filter((length) => length === usual).length > lengths.length * 0.8;
  const mark = separator === '\t' ? 'tab' : quote(separator);
  if (
    separator === ',' &&
    named > 0 &&
    isEven &&
    usual > named &&
    table.entries.every(({ cells }) => cells.length !== usual || cells.at(-1) !== '')
  ) {
    const cause = `The rows have ${usual} cells where the header has ${named}`;
    findings.warn(null, null, `${cause}. If a value has a comma in it, put quotation marks around it.`);
  }
  for (const { number, cells } of table.entries) {
    if (edited.has(number)) continue;
    const cause = `The row has ${cells.length} cells where the others have ${Math.max(usual, named)}`;
    if (
      cells.length > Math.max(usual, named) &&
      (separator === ',' || cells.slice(Math.max(usual, named)).some(Boolean))
    ) {
      findings.error(
        number,
        null,
        `${cause}, so its values may be in the wrong columns. Put quotation marks around any cell with a ${mark} in it.`,
      );
    } else if (isEven && cells.length < Math.min(usual, named)) {
      findings.warn(number, null, `${cause}. Check that none is missing in the middle, and that the file is complete.`);
    }
  }
}

/** A customer with nothing but a name looks just like a section heading, unless the heading is set apart. */
export function checkHeadings(list: List): void {
  const { table, choices, findings } = list;
  const column = list.column('name')?.index ?? -1;
  table.lines.forEach(({ number, cells, passedOver }, index, lines) => {
    if (passedOver !== 'heading' || !/\p{L}/u.test(String(cells[column] ?? ''))) return;
    const [above, below] = [lines[index - 1], lines[index + 1]];
    const isSetApart = above?.number !== number - 1 || below?.passedOver || lines[0].passedOver === 'heading';
    if (isSetApart || readDirection(String(cells[column])) || choices.included?.[number] !== undefined) return;
    findings.warn(
      number,
      column,
      `${quote(cells[column])} stands alone, and is passed over as a heading. If it is an entry, fill in its row.`,
      {
        label: 'Import this row',
        choices: { included: { [number]: true } },
      },
    );
  });
}
