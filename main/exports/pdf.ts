import { openSync, type Font } from 'fontkit';
import { createRequire } from 'node:module';
import pdfmake from 'pdfmake';
import { PDF_FONT, pdfLayout } from '../../app/formats/sheets/pdf-layout.ts';
import type { Sheet } from '../../app/formats/sheets/sheet.ts';
import { textsOf } from '../../app/formats/sheets/sheets.ts';
import type { Settings } from '../../app/model/settings.ts';

const { resolve } = createRequire(import.meta.url);
const FONT_FILES = {
  normal: resolve('dejavu-fonts-ttf/ttf/DejaVuSansCondensed.ttf'),
  bold: resolve('dejavu-fonts-ttf/ttf/DejaVuSansCondensed-Bold.ttf'),
};

/** The font has some of these letters, but pdfmake sets their words in the wrong order. */
const RIGHT_TO_LEFT = /[\p{Script=Hebrew}\p{Script=Arabic}\p{Script=Nko}]/u;
const INVISIBLE = /\p{Default_Ignorable_Code_Point}/u;
const SHEET_WARNING = 'Some letters on this sheet could not be drawn. The print view in the Export menu shows them.';
const LONGEST_EXAMPLE = 40;

export async function pdfOf(
  sheets: Sheet[],
  paper: Settings['paper'],
): Promise<{ bytes: Uint8Array; warning: string | null }> {
  const fonts = Object.values(FONT_FILES).map((file) => openSync(file) as Font);
  const canDraw = (letter: string): boolean =>
    INVISIBLE.test(letter) || fonts.every((font) => font.hasGlyphForCodePoint(letter.codePointAt(0) as number));
  const undrawable = sheets.map((sheet) => {
    const texts = textsOf(sheet);
    const missing = [...new Set(texts.join(''))].filter((letter) => RIGHT_TO_LEFT.test(letter) || !canDraw(letter));
    return texts.find((text) => missing.some((letter) => text.includes(letter)));
  });
  const marked = sheets.map((sheet, index) =>
    undrawable[index] ? { ...sheet, footnote: `${sheet.footnote}\n${SHEET_WARNING}` } : sheet,
  );

  pdfmake.setFonts({ [PDF_FONT]: FONT_FILES });
  pdfmake.setUrlAccessPolicy(() => false);
  pdfmake.setLocalAccessPolicy((path) => Object.values(FONT_FILES).includes(path));
  const bytes = await pdfmake.createPdf(pdfLayout(marked, paper)).getBuffer();

  const example = undrawable.find(Boolean)?.slice(0, LONGEST_EXAMPLE);
  if (!example) return { bytes, warning: null };
  const remedy = "Use the print view in the app's Export menu, which has this computer's fonts.";
  return { bytes, warning: `The PDF cannot draw some letters, as in "${example}". ${remedy}` };
}
