/**
 * Step N takes a store from format N to N + 1, so the format is the length of this list.
 * A released step is never edited: add another. Times are milliseconds since 1970.
 */
export const MIGRATIONS: readonly string[] = [
  `
  -- Single values, as JSON.
  CREATE TABLE meta (name TEXT PRIMARY KEY, value TEXT NOT NULL) WITHOUT ROWID;

  -- checkpoint: what the last complete harvest tells the next. progress: where an unfinished one may resume.
  CREATE TABLE sources (
    identity TEXT PRIMARY KEY, label TEXT NOT NULL, succeeded INTEGER, checkpoint TEXT, progress TEXT
  ) WITHOUT ROWID;

  -- A file, or a run of responses. It is written as 'pending', is 'live' once its harvest is complete,
  -- and stays as 'past' while history needs its context. Of live parts, a higher rank overrides a lower.
  CREATE TABLE parts (
    id INTEGER PRIMARY KEY AUTOINCREMENT, source TEXT NOT NULL, name TEXT NOT NULL,
    state TEXT NOT NULL DEFAULT 'pending', rank INTEGER, settings TEXT NOT NULL, origin TEXT,
    context TEXT, findings TEXT, read INTEGER NOT NULL DEFAULT 0, repeated INTEGER NOT NULL DEFAULT 0
  );

  -- A record's bytes as received. If it came in pieces, 'pieces' lists their lengths.
  -- If it came from a mirror, 'published' has its holdings and link, and its hash covers them too.
  CREATE TABLE versions (id INTEGER PRIMARY KEY AUTOINCREMENT, pieces TEXT, published TEXT, bytes BLOB NOT NULL);

  -- What each pending or live part holds.
  CREATE TABLE entries (
    part INTEGER NOT NULL, key TEXT NOT NULL, version INTEGER NOT NULL, hash TEXT NOT NULL,
    deleted INTEGER NOT NULL, id TEXT, record INTEGER NOT NULL, byte INTEGER, line INTEGER, findings TEXT,
    PRIMARY KEY (part, key)
  ) WITHOUT ROWID;

  -- What could not be read as a record.
  CREATE TABLE rejects (part INTEGER NOT NULL, id TEXT, position TEXT NOT NULL, finding TEXT NOT NULL, bytes BLOB);

  -- The entry that stands for each key.
  CREATE TABLE catalogue (
    key TEXT PRIMARY KEY, part INTEGER NOT NULL, version INTEGER NOT NULL, hash TEXT NOT NULL,
    first_seen INTEGER NOT NULL, since INTEGER NOT NULL
  ) WITHOUT ROWID;

  -- Rows that left the catalogue.
  CREATE TABLE history (
    key TEXT NOT NULL, id TEXT, part INTEGER NOT NULL, version INTEGER NOT NULL, hash TEXT NOT NULL,
    first_seen INTEGER NOT NULL, since INTEGER NOT NULL, until INTEGER NOT NULL, PRIMARY KEY (until, key)
  ) WITHOUT ROWID;

  -- Versions that lost a reference, and may have none left.
  CREATE TABLE loose (version INTEGER PRIMARY KEY);

  -- The key of each OAI-PMH identifier, since a deletion names nothing else.
  CREATE TABLE aliases (identifier TEXT PRIMARY KEY, key TEXT NOT NULL UNIQUE) WITHOUT ROWID;

  -- The log. 'outcome' is JSON.
  CREATE TABLE harvests (id INTEGER PRIMARY KEY, started INTEGER NOT NULL, outcome TEXT NOT NULL);
  `,
  `
  -- oai_set: the set that its records were listed in, if its source harvests several.
  -- kept: it holds the last good versions of records that a later harvest could not read.
  ALTER TABLE parts ADD COLUMN oai_set TEXT;
  ALTER TABLE parts ADD COLUMN kept INTEGER NOT NULL DEFAULT 0;

  -- The earlier member that the source came from, by "formerly".
  ALTER TABLE sources ADD COLUMN former_member TEXT;

  -- An OAI-PMH identifier belongs to its source: two repositories on one host may use the same.
  ALTER TABLE aliases RENAME TO shared_aliases;
  CREATE TABLE aliases (
    source TEXT NOT NULL, identifier TEXT NOT NULL, key TEXT NOT NULL,
    PRIMARY KEY (source, identifier), UNIQUE (source, key)
  ) WITHOUT ROWID;
  INSERT INTO aliases SELECT identity, identifier, key FROM sources, shared_aliases WHERE identity LIKE 'oai:%';
  DROP TABLE shared_aliases;

  -- The key that a source's record has instead of its id, because the rival source has that id for another book.
  CREATE TABLE namesakes (
    source TEXT NOT NULL, key TEXT NOT NULL, renamed TEXT NOT NULL, rival TEXT NOT NULL, PRIMARY KEY (source, key)
  ) WITHOUT ROWID;
  `,
];
