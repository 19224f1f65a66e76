-- "LDLN", which tells a backup from any other SQLite file.
PRAGMA application_id = 0x4c444c4e;

-- A record is the JSON of its type in app/model. `rank` keeps a list in the order in which it was entered.

CREATE TABLE settings (id TEXT PRIMARY KEY, rank INTEGER NOT NULL, data TEXT NOT NULL) STRICT;

CREATE TABLE depots (id TEXT PRIMARY KEY, rank INTEGER NOT NULL, data TEXT NOT NULL) STRICT;

CREATE TABLE vehicles (
  id TEXT PRIMARY KEY,
  rank INTEGER NOT NULL,
  data TEXT NOT NULL,
  depot_id TEXT NOT NULL AS (data ->> '$.depotId') STORED REFERENCES depots DEFERRABLE INITIALLY DEFERRED,
  end_depot_id TEXT AS (data ->> '$.end.depotId') STORED REFERENCES depots DEFERRABLE INITIALLY DEFERRED
) STRICT;

CREATE TABLE customers (id TEXT PRIMARY KEY, rank INTEGER NOT NULL, data TEXT NOT NULL) STRICT;
CREATE INDEX customers_in_order ON customers (rank);

CREATE TABLE orders (
  date TEXT NOT NULL,
  id TEXT NOT NULL,
  rank INTEGER NOT NULL,
  data TEXT NOT NULL,
  PRIMARY KEY (date, id)
) STRICT;
CREATE INDEX orders_in_order ON orders (date, rank);

-- What a date holds beside its orders.
CREATE TABLE day_parts (
  date TEXT NOT NULL,
  id TEXT NOT NULL CHECK (id IN ('plan', 'rules', 'vehicles-off')),
  rank INTEGER NOT NULL,
  data TEXT NOT NULL,
  PRIMARY KEY (date, id)
) STRICT;
CREATE INDEX day_parts_by_kind ON day_parts (id, date);

CREATE TABLE saved_plans (
  date TEXT NOT NULL,
  id TEXT NOT NULL UNIQUE,
  rank INTEGER NOT NULL,
  data TEXT NOT NULL,
  PRIMARY KEY (date, id)
) STRICT;

-- A saved plan's routes and its own copy of its day, compressed. Apart, so that listing a day's plans reads none.
CREATE TABLE saved_copies (
  id TEXT PRIMARY KEY REFERENCES saved_plans (id) DEFERRABLE INITIALLY DEFERRED,
  rank INTEGER NOT NULL,
  data BLOB NOT NULL
) STRICT;
CREATE INDEX saved_copies_in_order ON saved_copies (rank);

-- What features remember for themselves, such as the column mappings of imports. Undo leaves it alone.
CREATE TABLE kept (key TEXT PRIMARY KEY, data TEXT NOT NULL) STRICT;
