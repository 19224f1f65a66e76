import type { Content, TableCell } from 'pdfmake/interfaces.d.ts';
import {
  CELL_PADDING,
  CONTENT_WIDTH,
  INK,
  notesSpan,
  widthsOf,
  type Cell,
  type Column,
  type Row,
  type Table,
} from './sheet.ts';

/**
 * For pdfmake each row is a single cell, since it can keep one row from splitting, but not a row and its notes.
 * The title is a header row, so that it repeats and is never left alone at the foot of a page.
 */
export function pdfTable({ title, columns, rows }: Table): Content {
  const titles = columns.map((column) => [{ text: column.title, bold: true, fontSize: 7.5 }]);
  const header: TableCell[] = [
    ...(title ? [{ text: title, bold: true, fontSize: 10.5, marginLeft: CELL_PADDING }] : []),
    { stack: [across(columns, titles)] },
  ];
  return {
    table: {
      widths: [CONTENT_WIDTH],
      body: [...header, ...rows.map((row) => rowOf(columns, row))].map((cell) => [cell]),
      headerRows: header.length,
      keepWithHeaderRows: 1,
      dontBreakRows: true,
    },
    layout: {
      paddingLeft: () => 0,
      paddingRight: () => 0,
      paddingTop: () => 3,
      paddingBottom: () => 3,
      vLineWidth: () => 0,
      hLineWidth: (index) => (index < header.length ? 0 : index === header.length ? 0.9 : 0.4),
      hLineColor: (index) => (index === header.length ? INK.text : INK.rule),
    },
    marginTop: 8,
  };
}

function rowOf(columns: Column[], { cells, notes = [], shaded }: Row): TableCell {
  const widths = widthsOf(columns);
  const { first, end } = notesSpan(columns);
  const inset = (skipped: number[]): number => skipped.reduce((sum, width) => sum + width, CELL_PADDING);
  const below = {
    stack: linesOf(notes),
    marginLeft: inset(widths.slice(0, first)),
    marginRight: inset(widths.slice(end)),
  };
  return { stack: [across(columns, cells.map(linesOf)), below], fillColor: shaded ? INK.shade : undefined };
}

function across(columns: Column[], cells: Content[][]): Content {
  const widths = widthsOf(columns);
  return {
    columns: cells.map((stack, index) => ({
      stack,
      width: widths[index],
      alignment: columns[index].right ? 'right' : 'left',
      margin: [CELL_PADDING, 0],
    })),
  };
}

function linesOf(cell: Cell): Content[] {
  if (cell === 'tick') {
    return [{ canvas: [{ type: 'rect', x: 4, y: 1, w: 10, h: 10, lineWidth: 0.7, lineColor: INK.text }] }];
  }
  return cell.map(({ text, style, colour, aside }) => ({
    text: [{ text, style, color: colour }, ...(aside ? [{ text: `  ${aside}`, style: 'soft' }] : [])],
  }));
}
