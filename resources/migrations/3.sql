-- Each save leaves a stamp that no other save has, so a copy that was put in the file's place is told from it.
-- SQLite's own change counter is equal in two copies that have had as many edits.
CREATE TABLE stamp (value TEXT NOT NULL) STRICT;
INSERT INTO stamp VALUES (hex(randomblob(16)));
