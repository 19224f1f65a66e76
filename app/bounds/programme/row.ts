type Emit = (column: number, coefficient: number) => void;

/** A linear constraint over all columns, also those that the solver has not been given yet. */
export interface Row {
  sense: '<=' | '=' | '>=';
  limit: number;
  /** Names each column at most once. */
  terms(emit: Emit): void;
}

export function sumOf(columns: number[], sense: Row['sense'], limit: number): Row {
  return { sense, limit, terms: (emit) => columns.forEach((column) => emit(column, 1)) };
}
