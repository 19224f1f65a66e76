// npm runs this after an install in the checkout, and before packing. It may run on Node 20.
import { execSync } from 'node:child_process';
import { existsSync, mkdirSync, realpathSync, unlinkSync } from 'node:fs';
import { join } from 'node:path';

const { env } = process;
const run = (command, more) => execSync(command, { stdio: 'inherit', env: { ...env, ...more } });

/**
 * To prepare a git URL, npm runs `npm install` in a temporary clone. Under `--global` that inner install is global too:
 * it fetches no build tools, and puts a link to the clone where the package is about to go. This takes the link away.
 * package.json bundles one small dependency because npm then unpacks the others only afterwards, out of the link's way.
 */
function removeLinkToClone() {
  const place = join(env.npm_config_global_prefix, process.platform === 'win32' ? '' : 'lib', 'node_modules/loadline');
  if (!existsSync(place) || realpathSync(place) !== realpathSync('.')) return;
  unlinkSync(place);
  mkdirSync(place);
}

const globalInstall = env.npm_config_global === 'true' || env.npm_config_location === 'global';
if (globalInstall && env._PACOTE_NO_PREPARE_) removeLinkToClone();

if (existsSync('node_modules/vite')) {
  run('npm run build');
} else if (!env.LOADLINE_PREPARING) {
  // Installing the build tools runs this file again, which then builds.
  run('npm ci --include=dev --prefix .', {
    npm_config_global: 'false',
    npm_config_location: 'project',
    LOADLINE_PREPARING: '1',
  });
}
