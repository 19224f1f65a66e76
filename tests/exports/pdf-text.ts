import { extractText, getDocumentProxy } from 'unpdf';

/** Each page's text on one line. */
export async function pagesOf(bytes: Uint8Array) {
  const { text } = await extractText(await getDocumentProxy(new Uint8Array(bytes)));
  return text.map((page) => page.replace(/\s+/g, ' '));
}

/** Width and height in points. */
export async function pageSizeOf(bytes: Uint8Array) {
  const page = await (await getDocumentProxy(new Uint8Array(bytes))).getPage(1);
  return page.view.slice(2).map(Math.round);
}
