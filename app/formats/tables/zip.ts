/** Finds the parts of a ZIP archive, which the library would unpack with no limit. Damage shows as an ordinary error. */

const END_OF_DIRECTORY = 0x06054b50;
const ZIP64_LOCATOR = 0x07064b50;
const DIRECTORY_ENTRY = 0x02014b50;
const ZIP64_FIELD = 1;
/** A figure with this value stands in the entry's ZIP64 field instead. */
const ELSEWHERE = 0xffffffff;
const [STORED, DEFLATED] = [0, 8];

/** Undoes raw deflate. Gives up, with `null`, once that makes more than `most` bytes. */
export type Inflate = (packed: Uint8Array, most: number) => Uint8Array | null;

export interface Part {
  name: string;
  method: number;
  packed: Uint8Array;
  /** Unpacked, as the archive declares it. */
  size: number;
}

/** As the directory at the archive's end lists them. */
export function* partsOf(bytes: Uint8Array): Generator<Part> {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const u16 = (at: number): number => view.getUint16(at, true);
  const u32 = (at: number): number => view.getUint32(at, true);
  const u64 = (at: number): number => Number(view.getBigUint64(at, true));
  const decoder = new TextDecoder();

  let end = bytes.length - 22;
  while (u32(end) !== END_OF_DIRECTORY) end--;
  let at = u32(end - 20) === ZIP64_LOCATOR ? u64(u64(end - 12) + 48) : u32(end + 16);
  while (u32(at) === DIRECTORY_ENTRY) {
    const extra = at + 46 + u16(at + 28);
    const comment = extra + u16(at + 30);
    let field = extra;
    while (field < comment && u16(field) !== ZIP64_FIELD) field += 4 + u16(field + 2);
    let wide = 0;
    const [size, length, header] = [u32(at + 24), u32(at + 20), u32(at + 42)].map((figure) =>
      figure === ELSEWHERE && field < comment ? u64(field + 4 + 8 * wide++) : figure,
    );
    const start = header + 30 + u16(header + 26) + u16(header + 28);
    const name = decoder.decode(bytes.subarray(at + 46, extra));
    yield { name, method: u16(at + 10), packed: bytes.subarray(start, start + length), size };
    at = comment + u16(at + 32);
  }
}

/** `null` as soon as the part turns out larger than it declares. */
export function unpack({ method, packed, size }: Part, inflate: Inflate): Uint8Array | null {
  if (method === STORED || packed.length === 0) return packed;
  if (method !== DEFLATED) throw new Error(`Packing method ${method} is not known.`);
  return inflate(packed, size);
}
