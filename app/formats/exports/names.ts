/** Characters that some file system or Excel forbids in a name, and those that cannot be seen. */
const FORBIDDEN = /[<>:"/\\|?*[\]\p{C}]+/gu;
/** Windows opens a device for these, whatever the extension. Excel keeps `History` for itself. */
const RESERVED = /^(con|prn|aux|nul|com[\d¹²³]|lpt[\d¹²³]|history)\s*(\.|$)/i;

/** The user's text as the name of one file or worksheet: it can never be a path. */
export function safeName(text: string, longest: number): string {
  const clean = text.replace(FORBIDDEN, ' ').replace(/\s+/g, ' ');
  const cut = (name: string): string => name.slice(0, longest).replace(/[ .'\p{Cs}]+$/u, '');
  const name = cut(clean.replace(/^[ .']+/, ''));
  return RESERVED.test(name) ? cut(`_${name}`) : name || 'unnamed';
}

/** Safe names that differ even where case and accents' encoding do not count. */
export function distinctNames(texts: string[], longest: number): string[] {
  const taken = new Set<string>();
  const keyOf = (name: string): string => name.normalize().toLowerCase();
  return texts.map((text) => {
    let name = safeName(text, longest);
    for (let copy = 2; taken.has(keyOf(name)); copy++) {
      const suffix = ` (${copy})`;
      name = safeName(text, longest - suffix.length) + suffix;
    }
    taken.add(keyOf(name));
    return name;
  });
}
