CREATE TABLE steps (id INTEGER PRIMARY KEY, label TEXT NOT NULL, undone INTEGER NOT NULL DEFAULT 0) STRICT;

-- Each row that a step touched, as it is on the other side of the step. Without `data`, it does not exist there.
CREATE TABLE step_rows (
  step INTEGER NOT NULL REFERENCES steps ON DELETE CASCADE,
  table_name TEXT NOT NULL,
  date TEXT NOT NULL,
  id TEXT NOT NULL,
  rank INTEGER,
  data ANY
) STRICT;
CREATE INDEX step_rows_by_step ON step_rows (step);
