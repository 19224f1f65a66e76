import { constants, inflateRawSync } from 'node:zlib';
import type { Inflate } from '../../app/formats/tables/zip.ts';

/** Node's own is many times faster than one in JavaScript, and can be stopped at a size. */
export const inflate: Inflate = (packed, most) => {
  try {
    // One chunk with room for all, so that nothing is copied.
    const chunkSize = Math.max(constants.Z_MIN_CHUNK, most + 1);
    return inflateRawSync(packed, { chunkSize, maxOutputLength: Math.max(1, most) });
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'ERR_BUFFER_TOO_LARGE') return null;
    throw error;
  }
};
