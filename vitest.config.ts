import { defineConfig } from 'vitest/config';

// The limit only catches a hang: no test is judged by its time.
export default defineConfig({ test: { include: ['tests/**/*.test.ts'], testTimeout: 120_000, hookTimeout: 120_000 } });
