/**
 * Hues after Okabe and Ito (2008) and Tol (2021), which stay apart under the common kinds of colour blindness.
 * Red is left out, as it marks a broken rule, and grey, as it marks what is unplanned.
 */
const ON_LIGHT = '#0072b2 #c97a00 #00866a #aa4499 #3d9bd1 #7f7f1a #4b3aa6 #8a5226 #c9709f #14606b'.split(' ');
const ON_DARK = '#4ea3f0 #f0a830 #2fc49c #d47fd0 #9ad8f7 #cfcf55 #a396f5 #cf9a6e #f5b0d2 #62b3ba'.split(' ');

/** By a vehicle's place in the fleet. The colours repeat after ten. */
export function routeColour(index: number, dark = false): string {
  const palette = dark ? ON_DARK : ON_LIGHT;
  return palette[index % palette.length];
}

/** A colour by vehicle id. Pass the whole fleet, so that a vehicle keeps its colour on a day when another is off. */
export function routeColours(fleet: readonly { id: string }[], dark = false): Map<string, string> {
  return new Map(fleet.map(({ id }, index) => [id, routeColour(index, dark)]));
}
