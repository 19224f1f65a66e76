import { readdirSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { extname, join, sep } from 'node:path';
import { Refusal } from '../app/model/refusal.ts';
import { explainFileError } from './files.ts';
import { rendererFolder } from './paths.ts';

const TYPES: Record<string, string> = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.css': 'text/css; charset=utf-8',
  '.json': 'application/json',
  '.svg': 'image/svg+xml',
  '.png': 'image/png',
  '.woff2': 'font/woff2',
};

/** Only images, which is to say map tiles, may come from elsewhere. Svelte and Leaflet set styles inline. */
const CONTENT_POLICY = [
  "default-src 'none'",
  "script-src 'self'",
  "style-src 'self' 'unsafe-inline'",
  "img-src 'self' data: https: http:",
  "font-src 'self'",
  "connect-src 'self'",
  "base-uri 'none'",
  "form-action 'none'",
  "frame-ancestors 'none'",
].join('; ');

export const SAFE_HEADERS = {
  'content-security-policy': CONTENT_POLICY,
  'x-content-type-options': 'nosniff',
  'cross-origin-resource-policy': 'same-origin',
  'cross-origin-opener-policy': 'same-origin',
  // Tile servers ask for a Referer. The origin alone gives them one without the token.
  'referrer-policy': 'strict-origin',
  'cache-control': 'no-store',
};

export type PageFiles = (urlPath: string) => Promise<{ type: string; bytes: Buffer<ArrayBuffer> } | null>;

/** The built screen. A request is looked up in a list made at the start, so its text never becomes a path. */
export function pageFiles(folder = rendererFolder()): PageFiles {
  const paths = new Map<string, string>();
  for (const name of namesIn(folder)) {
    if (extname(name) in TYPES) paths.set(name === 'index.html' ? '/' : `/${name.replaceAll(sep, '/')}`, name);
  }
  return async (urlPath) => {
    const name = paths.get(urlPath);
    return name ? { type: TYPES[extname(name)], bytes: await readFile(join(folder, name)) } : null;
  };
}

function namesIn(folder: string): string[] {
  try {
    return readdirSync(folder, { recursive: true, encoding: 'utf8' });
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'ENOENT') throw explainFileError(error, 'read', folder);
    throw new Refusal('The screen has not been built. Run "npm run build" first.');
  }
}
