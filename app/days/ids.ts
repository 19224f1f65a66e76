const NUMBERED = /^(.*?)(\d{1,9})$/;

/** Ids that go on from the highest in use with this prefix: after `C7` comes `C8`. */
export function nextIds(records: readonly { id: string }[], prefix: string, count: number): string[] {
  const taken = new Set(records.map(({ id }) => id));
  let number = 0;
  for (const id of taken) {
    const match = NUMBERED.exec(id);
    if (match?.[1] === prefix) number = Math.max(number, Number(match[2]));
  }
  const ids: string[] = [];
  while (ids.length < count) if (!taken.has(`${prefix}${++number}`)) ids.push(`${prefix}${number}`);
  return ids;
}

/** The newcomers, renamed `A1-2`, `A1-3` and so on where their id is taken. */
export function withFreeIds<Item extends { id: string }>(newcomers: Item[], present: readonly Item[]): Item[] {
  const taken = new Set(present.map(({ id }) => id));
  return newcomers.map((item) => {
    let id = item.id;
    for (let copy = 2; taken.has(id); copy++) id = `${item.id}-${copy}`;
    taken.add(id);
    return { ...item, id };
  });
}
