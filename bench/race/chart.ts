export interface Series {
  name: string;
  colour: string;
  points: { seconds: number; gap: number }[];
}

const [WIDTH, HEIGHT, LEFT, RIGHT, TOP, BOTTOM] = [640, 320, 56, 530, 40, 272];

/** Mean gap against time, on a logarithmic clock, as SVG. */
export function gapChart(title: string, series: Series[]): string {
  const all = series.flatMap(({ points }) => points);
  const times = [...new Set(all.map(({ seconds }) => seconds))].sort((a, b) => a - b);
  const top = Math.ceil(Math.max(...all.map(({ gap }) => gap)));
  const x = (seconds: number): number =>
    Math.round(
      LEFT + 24 + ((RIGHT - LEFT - 24) * Math.log(seconds / times[0])) / Math.log(times[times.length - 1] / times[0]),
    );
  const y = (gap: number): number => Math.round(BOTTOM - ((BOTTOM - TOP) * gap) / top);
  const text = (left: number, down: number, words: string, anchor = 'middle', colour = '#444'): string =>
    `<text x="${left}" y="${down}" text-anchor="${anchor}" fill="${colour}">${words}</text>`;

  const levels = Array.from({ length: top + 1 }, (_, gap) => gap).filter((gap) => gap % Math.ceil(top / 6) === 0);
  const grid = levels.map(
    (gap) => `<path d="M${LEFT} ${y(gap)}H${RIGHT}" stroke="#ddd"/>${text(LEFT - 8, y(gap) + 4, `${gap}%`, 'end')}`,
  );
  const lines = series.flatMap(({ name, colour, points }) => [
    `<polyline points="${points.map(({ seconds, gap }) => `${x(seconds)},${y(gap)}`).join(' ')}" fill="none" stroke="${colour}" stroke-width="2"/>`,
    ...points.map(({ seconds, gap }) => `<circle cx="${x(seconds)}" cy="${y(gap)}" r="4" fill="${colour}"/>`),
    ...points.slice(0, -1).map(({ seconds, gap }) => text(x(seconds), y(gap) - 10, gap.toFixed(2), 'middle', colour)),
    // The lines end close together, so the last figure stands beside its point.
    ...points.slice(-1).map(({ gap }) => text(RIGHT + 10, y(gap) + 4, `${gap.toFixed(2)} ${name}`, 'start', colour)),
  ]);
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${WIDTH} ${HEIGHT}" width="${WIDTH}" font-family="sans-serif" font-size="13">`,
    `<rect width="${WIDTH}" height="${HEIGHT}" fill="#fff"/>`,
    text(LEFT, 20, title, 'start'),
    ...grid,
    ...times.map((seconds) => text(x(seconds), BOTTOM + 22, `${seconds} s`)),
    ...lines,
    '</svg>\n',
  ].join('\n');
}
