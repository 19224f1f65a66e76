// Usage: summary.js RESULTS_FOLDER EXIT_CODE_OF_THE_TESTS FAILED_CHECK...
// Only tests count as passed. A failed check counts as failed, as does a run that broke outside any test.
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

const [folder, exitCode, ...failedChecks] = process.argv.slice(2);
const report = (name) => (existsSync(join(folder, name)) ? JSON.parse(readFileSync(join(folder, name), 'utf8')) : null);
const unit = report('vitest.json');
const browser = report('playwright.json')?.stats;

const passed = (unit?.numPassedTests ?? 0) + (browser?.expected ?? 0);
const skipped = (unit?.numPendingTests ?? 0) + (browser?.skipped ?? 0);
const failedTests = (unit?.numFailedTests ?? 0) + (browser?.unexpected ?? 0) + (browser?.flaky ?? 0);
const broke = exitCode !== '0' || !unit || !browser;
const failed = Math.max(failedTests, broke ? 1 : 0) + failedChecks.length;

if (!unit) console.log('The unit tests did not run to their end.');
if (!browser) console.log('The browser tests did not run to their end.');
for (const check of failedChecks) console.log(`Failed: npm run ${check}`);
if (skipped > 0) console.log(`${skipped} skipped`);
console.log(`${passed} passed, ${failed} failed`);
process.exitCode = failed > 0 ? 1 : 0;
