-- Dates are ISO text and times HH:MM. A "position" keeps a list in its order.
-- References are checked at commit, so that one edit may write its tables in any order.

CREATE TABLE unit (
    id                      INTEGER PRIMARY KEY CHECK (id = 1),
    name                    TEXT NOT NULL,
    time_zone               TEXT NOT NULL,
    holidays                TEXT,
    start                   TEXT NOT NULL,
    law                     TEXT,
    friday_night_in_weekend INTEGER NOT NULL,
    cycle_goals             TEXT NOT NULL,
    planning_goals          TEXT NOT NULL,
    switched_on             TEXT NOT NULL
) STRICT;

-- Amounts with a fraction are kept as text, which loses no digit.
CREATE TABLE accounting (
    id             INTEGER PRIMARY KEY CHECK (id = 1),
    weekly_hours   TEXT NOT NULL,
    leave_days     TEXT NOT NULL,
    leave_counting TEXT NOT NULL,
    rtt_days       TEXT NOT NULL,
    absence_worth  TEXT NOT NULL
) STRICT;

CREATE TABLE law_value (
    article TEXT NOT NULL,
    slot    TEXT NOT NULL,
    amount  TEXT NOT NULL,
    PRIMARY KEY (article, slot)
) STRICT;

CREATE TABLE grade (
    position INTEGER PRIMARY KEY,
    skill    TEXT NOT NULL
) STRICT;

CREATE TABLE shift (
    position      INTEGER PRIMARY KEY,
    code          TEXT NOT NULL UNIQUE,
    name          TEXT NOT NULL,
    start_time    TEXT NOT NULL,
    end_time      TEXT NOT NULL,
    break_minutes INTEGER NOT NULL,
    covers        INTEGER NOT NULL
) STRICT;

CREATE TABLE shift_group (
    position INTEGER PRIMARY KEY,
    name     TEXT NOT NULL,
    shifts   TEXT NOT NULL
) STRICT;

CREATE TABLE absence_kind (
    position INTEGER PRIMARY KEY,
    code     TEXT NOT NULL,
    name     TEXT NOT NULL,
    colour   TEXT NOT NULL,
    worth    TEXT,
    account  TEXT,
    on_wall  INTEGER NOT NULL
) STRICT;

CREATE TABLE cycle (
    position INTEGER PRIMARY KEY,
    name     TEXT NOT NULL UNIQUE,
    days     INTEGER NOT NULL,
    apart    INTEGER NOT NULL
) STRICT;

-- A cycle that is still to be designed has no days.
CREATE TABLE cycle_day (
    cycle    TEXT NOT NULL REFERENCES cycle (name) DEFERRABLE INITIALLY DEFERRED,
    position INTEGER NOT NULL,
    code     TEXT NOT NULL,
    PRIMARY KEY (cycle, position)
) STRICT;

CREATE TABLE cycle_pin (
    cycle TEXT NOT NULL REFERENCES cycle (name) DEFERRABLE INITIALLY DEFERRED,
    day   INTEGER NOT NULL,
    code  TEXT NOT NULL,
    PRIMARY KEY (cycle, day)
) STRICT;

CREATE TABLE cycle_load (
    cycle TEXT NOT NULL REFERENCES cycle (name) DEFERRABLE INITIALLY DEFERRED,
    week  INTEGER NOT NULL,
    high  INTEGER NOT NULL,
    hours TEXT NOT NULL,
    PRIMARY KEY (cycle, week)
) STRICT;

-- "shifts" holds codes separated by spaces, or NULL for all of them.
CREATE TABLE person (
    position     INTEGER PRIMARY KEY,
    id           TEXT NOT NULL UNIQUE,
    name         TEXT NOT NULL,
    cycle        TEXT REFERENCES cycle (name) DEFERRABLE INITIALLY DEFERRED,
    line         INTEGER,
    shifts       TEXT,
    post         TEXT REFERENCES post (code) DEFERRABLE INITIALLY DEFERRED,
    post_days    INTEGER,
    fraction     TEXT NOT NULL,
    weekly_hours TEXT,
    year_hours   TEXT,
    first_day    TEXT,
    last_day     TEXT
) STRICT;

CREATE TABLE person_move (
    person    TEXT NOT NULL REFERENCES person (id) DEFERRABLE INITIALLY DEFERRED,
    position  INTEGER NOT NULL,
    first_day TEXT NOT NULL,
    cycle     TEXT REFERENCES cycle (name) DEFERRABLE INITIALLY DEFERRED,
    line      INTEGER,
    PRIMARY KEY (person, position)
) STRICT;

CREATE TABLE person_opening (
    person  TEXT NOT NULL REFERENCES person (id) DEFERRABLE INITIALLY DEFERRED,
    account TEXT NOT NULL,
    amount  TEXT NOT NULL,
    PRIMARY KEY (person, account)
) STRICT;

CREATE TABLE person_skill (
    person    TEXT NOT NULL REFERENCES person (id) DEFERRABLE INITIALLY DEFERRED,
    position  INTEGER NOT NULL,
    skill     TEXT NOT NULL,
    first_day TEXT,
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
    position   INTEGER PRIMARY KEY,
    shift      TEXT REFERENCES shift (code) DEFERRABLE INITIALLY DEFERRED,
    start_time TEXT,
    end_time   TEXT,
    skill      TEXT,
    least      TEXT NOT NULL,
    wanted     TEXT NOT NULL,
    most       TEXT NOT NULL,
    first_day  TEXT,
    last_day   TEXT
) STRICT;

CREATE TABLE absence (
    position  INTEGER PRIMARY KEY,
    person    TEXT NOT NULL REFERENCES person (id) DEFERRABLE INITIALLY DEFERRED,
    first_day TEXT NOT NULL,
    last_day  TEXT NOT NULL,
    code      TEXT NOT NULL
) STRICT;

CREATE TABLE leave_request (
    position  INTEGER PRIMARY KEY,
    person    TEXT NOT NULL REFERENCES person (id) DEFERRABLE INITIALLY DEFERRED,
    first_day TEXT NOT NULL,
    last_day  TEXT NOT NULL,
    code      TEXT NOT NULL,
    refused   INTEGER NOT NULL
) STRICT;

CREATE TABLE deviation (
    person TEXT NOT NULL REFERENCES person (id) DEFERRABLE INITIALLY DEFERRED,
    day    TEXT NOT NULL,
    code   TEXT NOT NULL,
    author TEXT NOT NULL,
    pinned INTEGER NOT NULL,
    PRIMARY KEY (person, day)
) STRICT;

CREATE TABLE rule (
    position  INTEGER PRIMARY KEY,
    kind      TEXT NOT NULL,
    named     INTEGER NOT NULL,
    skill     TEXT,
    cycle     TEXT REFERENCES cycle (name) DEFERRABLE INITIALLY DEFERRED,
    first_day TEXT,
    last_day  TEXT,
    enabled   INTEGER NOT NULL,
    force     TEXT NOT NULL,
    priority  TEXT NOT NULL
) STRICT;

CREATE TABLE rule_person (
    rule     INTEGER NOT NULL REFERENCES rule (position) DEFERRABLE INITIALLY DEFERRED,
    position INTEGER NOT NULL,
    person   TEXT NOT NULL REFERENCES person (id) DEFERRABLE INITIALLY DEFERRED,
    PRIMARY KEY (rule, position)
) STRICT;

CREATE TABLE rule_exception (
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
    days_to_next_level TEXT NOT NULL,
    name               TEXT NOT NULL,
    wanted             INTEGER NOT NULL,
    skill              TEXT
) STRICT;

CREATE TABLE post_key_person (
    post     TEXT NOT NULL REFERENCES post (code) DEFERRABLE INITIALLY DEFERRED,
    position INTEGER NOT NULL,
    person   TEXT NOT NULL REFERENCES person (id) DEFERRABLE INITIALLY DEFERRED,
    PRIMARY KEY (post, position)
) STRICT;

-- With no person, it is a label on the day.
CREATE TABLE note (
    position INTEGER PRIMARY KEY,
    person   TEXT REFERENCES person (id) DEFERRABLE INITIALLY DEFERRED,
    day      TEXT NOT NULL,
    text     TEXT NOT NULL
) STRICT;

CREATE TABLE real_time (
    position   INTEGER PRIMARY KEY,
    person     TEXT NOT NULL REFERENCES person (id) DEFERRABLE INITIALLY DEFERRED,
    day        TEXT NOT NULL,
    start_time TEXT NOT NULL,
    end_time   TEXT NOT NULL
) STRICT;

CREATE TABLE publication (
    position  INTEGER PRIMARY KEY,
    published TEXT NOT NULL,
    first_day TEXT NOT NULL,
    last_day  TEXT NOT NULL
) STRICT;

CREATE TABLE publication_row (
    publication INTEGER NOT NULL REFERENCES publication (position) DEFERRABLE INITIALLY DEFERRED,
    person      TEXT NOT NULL REFERENCES person (id) DEFERRABLE INITIALLY DEFERRED,
    codes       TEXT NOT NULL,
    PRIMARY KEY (publication, person)
) STRICT;

CREATE TABLE counter (
    position INTEGER PRIMARY KEY,
    kind     TEXT NOT NULL,
    code     TEXT,
    least    TEXT,
    most     TEXT
) STRICT;

-- Only the settings that differ from their usual value.
CREATE TABLE dial (
    family TEXT NOT NULL,
    name   TEXT NOT NULL,
    value  INTEGER NOT NULL,
    PRIMARY KEY (family, name)
) STRICT;

-- A weekday, as the people needed in each of its equal steps.
CREATE TABLE workload (
    position INTEGER PRIMARY KEY,
    people   TEXT NOT NULL
) STRICT;

CREATE TABLE allowed_start (
    position   INTEGER PRIMARY KEY,
    start_time TEXT NOT NULL
) STRICT;

CREATE TABLE project (
    position INTEGER PRIMARY KEY,
    name     TEXT NOT NULL UNIQUE,
    colour   TEXT NOT NULL
) STRICT;

CREATE TABLE task (
    position INTEGER PRIMARY KEY,
    id       TEXT NOT NULL UNIQUE,
    name     TEXT NOT NULL,
    starts   TEXT NOT NULL,
    ends     TEXT NOT NULL,
    skill    TEXT,
    trade    TEXT,
    project  TEXT REFERENCES project (name) DEFERRABLE INITIALLY DEFERRED,
    series   TEXT,
    person   TEXT REFERENCES person (id) DEFERRABLE INITIALLY DEFERRED,
    pinned   INTEGER NOT NULL
) STRICT;

CREATE TABLE protocol (
    position INTEGER PRIMARY KEY,
    name     TEXT NOT NULL UNIQUE,
    project  TEXT REFERENCES project (name) DEFERRABLE INITIALLY DEFERRED
) STRICT;

CREATE TABLE protocol_step (
    protocol   TEXT NOT NULL REFERENCES protocol (name) DEFERRABLE INITIALLY DEFERRED,
    position   INTEGER NOT NULL,
    day        INTEGER NOT NULL,
    name       TEXT NOT NULL,
    start_time TEXT NOT NULL,
    end_time   TEXT NOT NULL,
    skill      TEXT,
    trade      TEXT,
    PRIMARY KEY (protocol, position)
) STRICT;

CREATE TABLE meeting (
    position INTEGER PRIMARY KEY,
    name     TEXT NOT NULL,
    starts   TEXT NOT NULL,
    ends     TEXT NOT NULL,
    person   TEXT NOT NULL REFERENCES person (id) DEFERRABLE INITIALLY DEFERRED
) STRICT;

CREATE TABLE person_term (
    person TEXT NOT NULL REFERENCES person (id) DEFERRABLE INITIALLY DEFERRED,
    name   TEXT NOT NULL,
    value  INTEGER NOT NULL,
    PRIMARY KEY (person, name)
) STRICT;

CREATE TABLE person_priority (
    person   TEXT NOT NULL REFERENCES person (id) DEFERRABLE INITIALLY DEFERRED,
    position INTEGER NOT NULL,
    post     TEXT NOT NULL REFERENCES post (code) DEFERRABLE INITIALLY DEFERRED,
    PRIMARY KEY (person, position)
) STRICT;

CREATE TABLE person_pace (
    person             TEXT NOT NULL REFERENCES person (id) DEFERRABLE INITIALLY DEFERRED,
    post               TEXT NOT NULL REFERENCES post (code) DEFERRABLE INITIALLY DEFERRED,
    days_to_next_level TEXT NOT NULL,
    PRIMARY KEY (person, post)
) STRICT;

CREATE TABLE training_period (
    position  INTEGER PRIMARY KEY,
    first_day TEXT NOT NULL,
    last_day  TEXT NOT NULL
) STRICT;

CREATE TABLE posting (
    person    TEXT NOT NULL REFERENCES person (id) DEFERRABLE INITIALLY DEFERRED,
    post      TEXT NOT NULL REFERENCES post (code) DEFERRABLE INITIALLY DEFERRED,
    first_day TEXT NOT NULL,
    last_day  TEXT NOT NULL,
    forced    INTEGER NOT NULL,
    PRIMARY KEY (person, first_day)
) STRICT;

CREATE TABLE level_gained (
    position  INTEGER PRIMARY KEY,
    person    TEXT NOT NULL REFERENCES person (id) DEFERRABLE INITIALLY DEFERRED,
    post      TEXT NOT NULL REFERENCES post (code) DEFERRABLE INITIALLY DEFERRED,
    level     INTEGER NOT NULL,
    first_day TEXT NOT NULL
) STRICT;

-- The latest edits, each as JSON. They are about the unit, and no part of it.
CREATE TABLE history (
    position INTEGER PRIMARY KEY,
    entry    TEXT NOT NULL
) STRICT;
