// npm runs this after an install in the checkout, and before packing. It may run on Node 20.
import { execSync } from 'node:child_process';
import { existsSync } from 'node:fs';

if (existsSync('node_modules/vite')) {
  execSync('npm run build', { stdio: 'inherit' });
} else if (!process.env.LOADLINE_PREPARING) {
  // A global install from git comes here without the build tools. Installing them runs this file again.
  const local = { npm_config_global: 'false', npm_config_location: 'project', LOADLINE_PREPARING: '1' };
  execSync('npm ci --include=dev --prefix .', { stdio: 'inherit', env: { ...process.env, ...local } });
}
