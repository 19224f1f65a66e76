// Usage: summary.js RESULTS_FOLDER FAILED_STEP...
// Only tests count as passed. A step that failed outside any test counts as one failure.
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

const [folder, ...failedSteps] = process.argv.slice(2);
const report = (name) => (existsSync(join(folder, name)) ? JSON.parse(readFileSync(join(folder, name), 'utf8')) : null);
const unit = report('vitest.json');
const screen = report('playwright.json')?.stats;

const failedTests = (unit?.numFailedTests ?? 0) + (screen?.unexpected ?? 0);
const failed = failedSteps.reduce((sum, step) => sum + ((step === 'test' && failedTests) || 1), 0);
const passed = (unit?.numPassedTests ?? 0) + (screen?.expected ?? 0);
const skipped = (unit?.numPendingTests ?? 0) + (screen?.skipped ?? 0);

for (const step of failedSteps) console.log(`Failed: npm run ${step}`);
console.log(`${passed} passed, ${failed} failed${skipped > 0 ? `, ${skipped} skipped` : ''}`);
process.exitCode = failed > 0 ? 1 : 0;
