import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, mkdtempSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { brotliDecompressSync } from 'node:zlib';
import { chromium, type LaunchOptions } from '@playwright/test';

const MODULES = join(import.meta.dirname, '../../node_modules');
const PACKAGE = join(MODULES, '@sparticuz/chromium');

/** No name resolves, so nothing that the browser does by itself can leave this computer. */
const args = ['--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1', '--no-proxy-server'];

/** On Linux x64, the Chromium that npm installed. Elsewhere Playwright's own, which is fetched on first use. */
export function chromiumOptions(): LaunchOptions {
  if (process.env.LOADLINE_CHROMIUM) return { args, executablePath: process.env.LOADLINE_CHROMIUM };
  if (process.platform === 'linux' && process.arch === 'x64') {
    const folder = unpacked();
    return {
      executablePath: join(folder, 'chromium'),
      args: [...args, '--no-zygote', '--disable-gpu', '--font-render-hinting=none'],
      env: { ...process.env, LD_LIBRARY_PATH: join(folder, 'lib'), FONTCONFIG_FILE: join(folder, 'test-fonts.conf') },
    };
  }
  if (!existsSync(chromium.executablePath())) {
    execFileSync(process.execPath, [join(MODULES, 'playwright/cli.js'), 'install', 'chromium'], { stdio: 'inherit' });
  }
  return { args };
}

/** With the libraries and fonts that a bare system lacks. The folder appears whole, as runs may start together. */
function unpacked() {
  const { version } = JSON.parse(readFileSync(join(PACKAGE, 'package.json'), 'utf8'));
  const folder = join(MODULES, '.cache', `chromium-${version}`);
  if (existsSync(folder)) return folder;
  mkdirSync(join(MODULES, '.cache'), { recursive: true });
  const partial = mkdtempSync(`${folder}-`);
  const inflate = (name: string) => brotliDecompressSync(readFileSync(join(PACKAGE, 'bin', `${name}.br`)));
  writeFileSync(join(partial, 'chromium'), inflate('chromium'), { mode: 0o755 });
  for (const name of ['al2023', 'fonts', 'swiftshader']) {
    execFileSync('tar', ['-x', '--no-same-owner', '-C', partial], { input: inflate(`${name}.tar`) });
  }
  const fonts = [join(folder, 'fonts'), join(MODULES, 'dejavu-fonts-ttf/ttf')].map((path) => `<dir>${path}</dir>`);
  const usual = '<match><edit name="family" mode="append_last"><string>Open Sans</string></edit></match>';
  const cache = `<cachedir>${join(folder, 'font-cache')}</cachedir>`;
  writeFileSync(join(partial, 'test-fonts.conf'), `<fontconfig>${fonts.join('')}${usual}${cache}</fontconfig>`);
  try {
    renameSync(partial, folder);
  } catch {
    rmSync(partial, { recursive: true });
  }
  return folder;
}
