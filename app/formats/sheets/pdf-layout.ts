import type {
  Content,
  ContentSection,
  CustomTableLayout,
  TableCell,
  TDocumentDefinitions,
} from 'pdfmake/interfaces.d.ts';
import type { Settings } from '../../model/settings.ts';
import { svgOf } from './shapes.ts';
import {
  CELL_PADDING,
  CONTENT_WIDTH,
  INK,
  widthsOf,
  type Cell,
  type Drawing,
  type Sheet,
  type Table,
} from './sheet.ts';

export const PDF_FONT = 'Sheet';
const PAPER_WIDTH = { A4: 595.28, Letter: 612 };
const FACTS_PER_ROW = 3;
const CODES_PER_ROW = 5;

const STYLES = {
  strong: { bold: true },
  soft: { color: INK.soft, fontSize: 8 },
  alert: { color: INK.alert, bold: true, fontSize: 8 },
};

const padded = (vertical: number): CustomTableLayout => ({
  paddingLeft: () => CELL_PADDING,
  paddingRight: () => CELL_PADDING,
  paddingTop: () => vertical,
  paddingBottom: () => vertical,
});

/** The sheets as a document for pdfmake. */
export function pdfLayout(sheets: Sheet[], paper: Settings['paper']): TDocumentDefinitions {
  const side = (PAPER_WIDTH[paper] - CONTENT_WIDTH) / 2;
  return {
    info: { title: `${sheets[0].title} · ${sheets[0].subtitle}`, creator: 'Loadline' },
    pageSize: paper === 'A4' ? 'A4' : 'LETTER',
    pageMargins: [side, 40, side, 42],
    defaultStyle: { font: PDF_FONT, fontSize: 8.5, color: INK.text, lineHeight: 1.05 },
    styles: STYLES,
    content: sheets.map((sheet) => sectionOf(sheet, side)),
  };
}

function sectionOf(sheet: Sheet, side: number): ContentSection {
  // pdfmake lays out every header before any footer, so by then this holds all the sheet's pages.
  const pages: number[] = [];
  const small = { fontSize: 7.5, color: INK.soft };
  return {
    header: (page) => {
      if (pages.push(page) === 1) return null;
      const text = [{ text: sheet.title.slice(0, 60), bold: true }, ` · ${sheet.subtitle.slice(0, 70)}`];
      return { text, margin: [side, 24, side, 0] };
    },
    footer: (page) => ({
      columns: [
        { text: sheet.footnote, width: CONTENT_WIDTH - 70, ...small },
        { text: `Page ${pages.indexOf(page) + 1} of ${pages.length}`, alignment: 'right', ...small },
      ],
      margin: [side, 8, side, 0],
    }),
    section: [
      {
        columns: [
          { text: sheet.title, width: CONTENT_WIDTH / 2, fontSize: 17, bold: true },
          { text: sheet.subtitle, width: CONTENT_WIDTH / 2, fontSize: 10, alignment: 'right', marginTop: 6 },
        ],
        margin: [0, -8, 0, 3],
      },
      { canvas: [{ type: 'line', x1: 0, y1: 0, x2: CONTENT_WIDTH, y2: 0, lineWidth: 1.2, lineColor: INK.text }] },
      ...factRows(sheet),
      ...warningBox(sheet),
      { columns: sheet.drawings.map(picture), columnGap: 12, marginTop: 8 },
      ...codeRows(sheet),
      ...sheet.tables.map(tableOf),
    ],
  };
}

function inRows<Item>(items: Item[], size: number): Item[][] {
  return Array.from({ length: Math.ceil(items.length / size) }, (_, row) => items.slice(row * size, (row + 1) * size));
}

function picture(drawing: Drawing): { svg: string; width: number; font: string } {
  return { svg: svgOf(drawing), width: drawing.width, font: PDF_FONT };
}

function factRows({ facts }: Sheet): Content[] {
  return inRows(facts, FACTS_PER_ROW).map((row) => ({
    columns: row.map(({ label, value }) => ({
      width: CONTENT_WIDTH / FACTS_PER_ROW - 8,
      stack: [
        { text: label, fontSize: 7, color: INK.soft },
        { text: value || '_'.repeat(28), fontSize: 9.5, bold: value !== '' },
      ],
    })),
    columnGap: 8,
    marginTop: 5,
  }));
}

function warningBox({ warnings }: Sheet): Content[] {
  if (warnings.length === 0) return [];
  const stack = warnings.map((text, index) => ({ text, color: INK.alert, bold: index === 0 }));
  const layout = { ...padded(4), hLineColor: INK.alert, vLineColor: INK.alert };
  return [{ table: { widths: [CONTENT_WIDTH - 2 * CELL_PADDING - 2], body: [[{ stack }]] }, layout, marginTop: 8 }];
}

function codeRows({ codes }: Sheet): Content[] {
  return inRows(codes, CODES_PER_ROW).map((row) => ({
    unbreakable: true,
    columns: row.map(({ caption, url, drawing }) => ({
      width: CONTENT_WIDTH / CODES_PER_ROW,
      stack: [picture(drawing), { text: caption, link: url, fontSize: 7.5, marginTop: 4 }],
    })),
    marginTop: 9,
  }));
}

/** The title is a header row, so that it repeats and is never left alone at the foot of a page. */
function tableOf({ title, columns, rows }: Table): Content {
  const align = (column: number): 'right' | 'left' => (columns[column].right ? 'right' : 'left');
  const heading = [
    { text: title, bold: true, fontSize: 10.5, colSpan: columns.length },
    ...columns.slice(1).map(() => ''),
  ];
  const header: TableCell[][] = [
    ...(title ? [heading] : []),
    columns.map((column, index) => ({ text: column.title, bold: true, fontSize: 7.5, alignment: align(index) })),
  ];
  const body = rows.map(({ cells, shaded }) =>
    cells.map((cell, index) => ({
      stack: linesOf(cell),
      alignment: align(index),
      fillColor: shaded ? INK.shade : undefined,
    })),
  );
  return {
    table: {
      widths: widthsOf(columns).map((width) => width - 2 * CELL_PADDING),
      body: [...header, ...body],
      headerRows: header.length,
      keepWithHeaderRows: 1,
      dontBreakRows: true,
    },
    layout: {
      ...padded(3),
      vLineWidth: () => 0,
      hLineWidth: (index) => (index < header.length ? 0 : index === header.length ? 0.9 : 0.4),
      hLineColor: (index) => (index === header.length ? INK.text : INK.rule),
    },
    marginTop: 8,
  };
}

function linesOf(cell: Cell): Content[] {
  if (cell === 'tick') {
    return [{ canvas: [{ type: 'rect', x: 4, y: 1, w: 10, h: 10, lineWidth: 0.7, lineColor: INK.text }] }];
  }
  return cell.map(({ text, style, colour }) => ({ text, style, color: colour }));
}
