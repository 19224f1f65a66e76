import type { BackendEvent, Reply } from '../api.ts';

export const TOKEN_HEADER = 'x-loadline-token';

/** A line of a response in the browser shell, written by devalue, which keeps what a structured clone keeps. */
export type WireMessage =
  | { kind: 'event'; event: BackendEvent }
  | { kind: 'reply'; reply: Reply<unknown> }
  /** The call made a file, which can be fetched once. */
  | { kind: 'download'; id: string; name: string }
  /** The call waits for a file. */
  | { kind: 'upload'; id: string; extensions: string[] };
