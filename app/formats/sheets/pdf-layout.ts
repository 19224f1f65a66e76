import type { Content, ContentSection, TDocumentDefinitions } from 'pdfmake/interfaces.d.ts';
import type { Settings } from '../../model/settings.ts';
import { pdfTable } from './pdf-table.ts';
import { svgOf } from './shapes.ts';
import {
  CELL_PADDING,
  CODE_PITCH,
  CODES_BESIDE_MAP,
  CONTENT_WIDTH,
  INK,
  MAP_GAP,
  type Drawing,
  type NavigationCode,
  type Sheet,
} from './sheet.ts';

export const PDF_FONT = 'Sheet';
const PAPER_WIDTH = { A4: 595.28, Letter: 612 };
const FACTS_PER_ROW = 3;
const CODES_PER_ROW = Math.round(CONTENT_WIDTH / CODE_PITCH);

const STYLES = {
  strong: { bold: true },
  soft: { color: INK.soft, fontSize: 8 },
  alert: { color: INK.alert, bold: true, fontSize: 8 },
};

/** The sheets as a document for pdfmake. */
export function pdfLayout(sheets: Sheet[], paper: Settings['paper']): TDocumentDefinitions {
  const side = (PAPER_WIDTH[paper] - CONTENT_WIDTH) / 2;
  return {
    info: { title: `${sheets[0].title} · ${sheets[0].subtitle}`, creator: 'Loadline' },
    pageSize: paper === 'A4' ? 'A4' : 'LETTER',
    pageMargins: [side, 40, side, 42],
    defaultStyle: { font: PDF_FONT, fontSize: 9, color: INK.text, lineHeight: 1.05 },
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
      ...pictures(sheet),
      ...sheet.tables.map(pdfTable),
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
  const layout = {
    paddingTop: () => CELL_PADDING,
    paddingBottom: () => CELL_PADDING,
    hLineColor: INK.alert,
    vLineColor: INK.alert,
  };
  return [{ table: { widths: [CONTENT_WIDTH - 2 * CELL_PADDING - 2], body: [[{ stack }]] }, layout, marginTop: 8 }];
}

function pictures({ map, profile, codes }: Sheet): Content[] {
  if (!map) return [];
  const beside = [...(profile ? [picture(profile)] : []), codeRow(codes.slice(0, CODES_BESIDE_MAP))];
  return [
    { columns: [picture(map), { stack: beside, marginLeft: MAP_GAP }], marginTop: 8 },
    ...inRows(codes.slice(CODES_BESIDE_MAP), CODES_PER_ROW).map(codeRow),
  ];
}

function codeRow(codes: NavigationCode[]): Content {
  const columns = codes.map(({ caption, url, drawing }) => ({
    width: CODE_PITCH,
    stack: [picture(drawing), { text: caption, link: url, fontSize: 7.5, marginTop: 5 }],
  }));
  return { columns, unbreakable: codes.length > 0, marginTop: 10 };
}
