import { join } from 'node:path';
import { defineConfig } from 'vitest/config';

const results = process.env.LOADLINE_RESULTS;

export default defineConfig({
  test: {
    include: ['tests/**/*.test.ts'],
    maxWorkers: '100%',
    // The limit only catches a hang: no test is judged by its time.
    testTimeout: 120_000,
    hookTimeout: 120_000,
    // Importing the real package would download Electron.
    alias: { electron: join(import.meta.dirname, 'tests/desktop/fake-electron.ts') },
    ...(results && { reporters: ['default', ['json', { outputFile: join(results, 'vitest.json') }]] }),
  },
});
