import { Refusal } from '../model/refusal.ts';
import { EXACT } from './exact/exact.ts';
import { REGIONS } from './anily-1996/regions.ts';
import { ANILY_MOSHEIOV } from './anily-mosheiov-1994/methods.ts';
import { SECTORS } from './fan-wang-chen/sectors.ts';
import { GOETSCHALCKX } from './goetschalckx-1989/methods.ts';
import type { Method } from './method.ts';
import { NAGY_SALHI } from './nagy-salhi-2005/methods.ts';
import { SEARCH } from './search-method.ts';

export const DEFAULT_METHOD_ID = SEARCH.id;

export const METHODS: readonly Method[] = [
  SEARCH,
  ...ANILY_MOSHEIOV,
  ...GOETSCHALCKX,
  ...NAGY_SALHI,
  REGIONS,
  SECTORS,
  EXACT,
];

export function methodById(id: string): Method {
  const method = METHODS.find((candidate) => candidate.id === id);
  if (method) return method;
  throw new Refusal(`There is no method "${id}". Choose from: ${METHODS.map((known) => known.id).join(', ')}.`);
}
