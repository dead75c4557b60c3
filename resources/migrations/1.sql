-- Dates are ISO text and times HH:MM. A "position" keeps a list in its order.
-- References are checked at commit, so that one edit may write its tables in any order.

CREATE TABLE unit (
    id        INTEGER PRIMARY KEY CHECK (id = 1),
    name      TEXT NOT NULL,
    time_zone TEXT NOT NULL,
    holidays  TEXT,
    start     TEXT NOT NULL,
    law       TEXT
) STRICT;

CREATE TABLE shift (
    position   INTEGER PRIMARY KEY,
    code       TEXT NOT NULL UNIQUE,
    name       TEXT NOT NULL,
    start_time TEXT NOT NULL,
    end_time   TEXT NOT NULL
) STRICT;

CREATE TABLE cycle (
    position INTEGER PRIMARY KEY,
    name     TEXT NOT NULL UNIQUE,
    weeks    INTEGER NOT NULL
) STRICT;

-- A cycle that is still to be designed has no days.
CREATE TABLE cycle_day (
    cycle    TEXT NOT NULL REFERENCES cycle (name) DEFERRABLE INITIALLY DEFERRED,
    position INTEGER NOT NULL,
    code     TEXT NOT NULL,
    PRIMARY KEY (cycle, position)
) STRICT;

-- "shifts" holds codes separated by spaces, or NULL for all of them.
CREATE TABLE person (
    position  INTEGER PRIMARY KEY,
    id        TEXT NOT NULL UNIQUE,
    name      TEXT NOT NULL,
    cycle     TEXT REFERENCES cycle (name) DEFERRABLE INITIALLY DEFERRED,
    line      INTEGER,
    shifts    TEXT,
    post      TEXT REFERENCES post (code) DEFERRABLE INITIALLY DEFERRED,
    post_days INTEGER
) STRICT;

CREATE TABLE person_skill (
    person   TEXT NOT NULL REFERENCES person (id) DEFERRABLE INITIALLY DEFERRED,
    position INTEGER NOT NULL,
    skill    TEXT NOT NULL,
    PRIMARY KEY (person, position)
) STRICT;

CREATE TABLE person_level (
    person   TEXT NOT NULL REFERENCES person (id) DEFERRABLE INITIALLY DEFERRED,
    position INTEGER NOT NULL,
    post     TEXT NOT NULL REFERENCES post (code) DEFERRABLE INITIALLY DEFERRED,
    level    INTEGER NOT NULL,
    PRIMARY KEY (person, position)
) STRICT;

-- Each of least, wanted and most holds seven numbers separated by spaces, or nothing.
CREATE TABLE need (
    position  INTEGER PRIMARY KEY,
    shift     TEXT NOT NULL REFERENCES shift (code) DEFERRABLE INITIALLY DEFERRED,
    skill     TEXT,
    least     TEXT NOT NULL,
    wanted    TEXT NOT NULL,
    most      TEXT NOT NULL,
    first_day TEXT,
    last_day  TEXT
) STRICT;

CREATE TABLE absence (
    position  INTEGER PRIMARY KEY,
    person    TEXT NOT NULL REFERENCES person (id) DEFERRABLE INITIALLY DEFERRED,
    first_day TEXT NOT NULL,
    last_day  TEXT NOT NULL,
    code      TEXT NOT NULL
) STRICT;

CREATE TABLE deviation (
    person TEXT NOT NULL REFERENCES person (id) DEFERRABLE INITIALLY DEFERRED,
    day    TEXT NOT NULL,
    code   TEXT NOT NULL,
    author TEXT NOT NULL,
    PRIMARY KEY (person, day)
) STRICT;

CREATE TABLE rule (
    position INTEGER PRIMARY KEY,
    kind     TEXT NOT NULL,
    everyone INTEGER NOT NULL
) STRICT;

CREATE TABLE rule_person (
    rule     INTEGER NOT NULL REFERENCES rule (position) DEFERRABLE INITIALLY DEFERRED,
    position INTEGER NOT NULL,
    person   TEXT NOT NULL REFERENCES person (id) DEFERRABLE INITIALLY DEFERRED,
    PRIMARY KEY (rule, position)
) STRICT;

-- One row for each filled slot, so that a new kind of rule needs no new table.
CREATE TABLE rule_term (
    rule  INTEGER NOT NULL REFERENCES rule (position) DEFERRABLE INITIALLY DEFERRED,
    slot  TEXT NOT NULL,
    type  TEXT NOT NULL,
    value TEXT NOT NULL,
    PRIMARY KEY (rule, slot)
) STRICT;

CREATE TABLE post (
    position           INTEGER PRIMARY KEY,
    code               TEXT NOT NULL UNIQUE,
    need               INTEGER NOT NULL,
    trainees           INTEGER NOT NULL,
    min_days           INTEGER NOT NULL,
    max_days           INTEGER NOT NULL,
    days_to_next_level TEXT NOT NULL
) STRICT;

CREATE TABLE post_key_person (
    post     TEXT NOT NULL REFERENCES post (code) DEFERRABLE INITIALLY DEFERRED,
    position INTEGER NOT NULL,
    person   TEXT NOT NULL REFERENCES person (id) DEFERRABLE INITIALLY DEFERRED,
    PRIMARY KEY (post, position)
) STRICT;
