export type ImportCalls = Record<never, never>;
