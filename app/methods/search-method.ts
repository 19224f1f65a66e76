import { search } from '../search/search.ts';
import type { Method } from './method.ts';

export const SEARCH: Method = {
  id: 'search',
  name: 'Loadline search',
  paper: 'After Christiaens and Vanden Berghe 2020',
  takes: 'Every problem, with all rules and locks.',
  parallel: true,
  refusal: () => null,
  solve: search,
};
