import { protocol } from 'electron';
import { SAFE_HEADERS, type PageFiles } from '../page-files.ts';

const SCHEME = 'app';
export const PAGE_URL = `${SCHEME}://loadline/`;

/** A scheme of its own, since a page from `file:` could read any other file. */
export function registerPageScheme(): void {
  protocol.registerSchemesAsPrivileged([
    { scheme: SCHEME, privileges: { standard: true, secure: true, supportFetchAPI: true } },
  ]);
}

export function servePage(files: PageFiles): void {
  protocol.handle(SCHEME, async ({ url }) => {
    const file = url.startsWith(PAGE_URL) ? await files(new URL(url).pathname) : null;
    if (!file) return new Response(null, { status: 404 });
    return new Response(file.bytes, { headers: { ...SAFE_HEADERS, 'content-type': file.type } });
  });
}
