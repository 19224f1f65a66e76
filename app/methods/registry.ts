import { Refusal } from '../model/refusal.ts';
import { search } from '../search/search.ts';
import { EXACT } from './exact/exact.ts';
import type { Method } from './method.ts';

export const DEFAULT_METHOD_ID = 'search';

const SEARCH: Method = {
  id: DEFAULT_METHOD_ID,
  name: 'Loadline search',
  paper: 'After Christiaens and Vanden Berghe 2020',
  takes: 'Every problem, with all rules and locks.',
  parallel: true,
  refusal: () => null,
  solve: search,
};

export const METHODS: readonly Method[] = [SEARCH, EXACT];

export function methodById(id: string): Method {
  const method = METHODS.find((candidate) => candidate.id === id);
  if (method) return method;
  throw new Refusal(`There is no method "${id}". Choose from: ${METHODS.map((known) => known.id).join(', ')}.`);
}
