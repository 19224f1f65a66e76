/** npm run bench:year -- [runs|opening] [HOW_MANY]: does Loadline slow down or swell with use? Needs `npm run build`. */
const [part, howMany] = process.argv.slice(2);
const count = howMany ? Number(howMany) : undefined;

// Loaded in turn, so that the browser's driver is not in the heap that is measured.
const level = part === 'opening' || (await (await import('./runs.ts')).planRepeatedly(count));
const quick = part === 'runs' || (await (await import('./opening.ts')).compareOpening(count));
process.exitCode = level && quick ? 0 : 1;
