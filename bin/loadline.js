#!/usr/bin/env node
// Plain JavaScript that Node 20 can run. On a Node older than the one needed, it starts itself again with the packaged one.
import { existsSync } from 'node:fs';
import module from 'node:module';
import { fileURLToPath } from 'node:url';
import { isRecentNode, relaunch, watchLauncher } from './node.js';

if (isRecentNode()) {
  watchLauncher();
  // Task processes find the cache through the variable.
  const { directory } = module.enableCompileCache();
  if (directory) process.env.NODE_COMPILE_CACHE ??= directory;
  // A checkout runs its source, so it is never out of date. A package holds only the build.
  const source = new URL('../main/cli/main.ts', import.meta.url);
  await import(existsSync(source) ? source.href : '../out/main/cli/main.js');
} else {
  relaunch([fileURLToPath(import.meta.url), ...process.argv.slice(2)]);
}
