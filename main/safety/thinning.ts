const DAY_MILLISECONDS = 86_400_000;

/** How many periods of each length keep their newest backup. Periods with none do not count, so a long closure costs none. */
const KEPT: { count: number; periodOf(madeAt: string): unknown }[] = [
  { count: 10, periodOf: (madeAt) => madeAt },
  { count: 7, periodOf: (madeAt) => madeAt.slice(0, 'YYYY-MM-DD'.length) },
  { count: 5, periodOf: (madeAt) => Math.floor(Date.parse(madeAt) / (7 * DAY_MILLISECONDS)) },
  { count: 12, periodOf: (madeAt) => madeAt.slice(0, 'YYYY-MM'.length) },
];

/** The backups that can go, of a list that is newest first. */
export function surplusOf<Backup extends { madeAt: string }>(backups: Backup[]): Backup[] {
  const kept = KEPT.flatMap(({ count, periodOf }) => {
    const periods = Map.groupBy(backups, ({ madeAt }) => periodOf(madeAt));
    return [...periods.values()].slice(0, count).map(([newest]) => newest);
  });
  return backups.filter((backup) => !kept.includes(backup));
}
