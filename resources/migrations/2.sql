-- Version 2 keeps the unit's JSON, cut into rows so that an edit writes only what it changed.
-- An item is one element of a list, or at position -1 the whole value of a key.
CREATE TABLE item (
    kind TEXT NOT NULL,
    position INTEGER NOT NULL,
    json TEXT NOT NULL,
    PRIMARY KEY (kind, position)
) STRICT, WITHOUT ROWID;

-- What was entered for one person's day, of which there are thousands.
CREATE TABLE day (
    kind TEXT NOT NULL,
    person TEXT NOT NULL,
    date TEXT NOT NULL,
    json TEXT NOT NULL,
    PRIMARY KEY (kind, person, date)
) STRICT, WITHOUT ROWID;

-- The version of the file that wrote the entry.
ALTER TABLE history ADD COLUMN version INTEGER NOT NULL DEFAULT 1;

-- The rest turns the tables of version 1 into that JSON. A null stands for a key that is left out.
-- See SqlFunctions for word, words, lines, numbers and setting_key.
INSERT INTO item
SELECT key, -1, CASE type WHEN 'text' THEN json_quote(value) WHEN 'true' THEN 'true' WHEN 'false' THEN 'false' ELSE value END
FROM json_each((SELECT json_object(
    'name', name, 'timeZone', time_zone, 'holidays', holidays, 'start', start, 'law', law,
    -- The calendars that it has given out have UIDs made from its start alone.
    'identity', start,
    'erasedIds', json((SELECT json_group_array(DISTINCT removed.value ->> 'id')
        FROM history, json_each(iif(json_valid(entry), entry, '{}'), '$.parts') part, json_each(part.value, '$.removed') removed
        WHERE part.value ->> 'key' = 'people' AND removed.type = 'object' AND removed.value ->> 'id' NOT IN (SELECT id FROM person))),
    'fridayNightInWeekend', json(iif(friday_night_in_weekend, 'true', 'false')),
    'planningGoals', json(words(word(planning_goals))), 'cycleGoals', json(words(word(cycle_goals))),
    'features', json(words(word(switched_on))),
    'accounts', json((SELECT json_object('weeklyHours', json(weekly_hours), 'leaveDays', json(leave_days),
        'leaveCounting', word(leave_counting), 'rttDays', json(rtt_days), 'absenceWorth', word(absence_worth)) FROM accounting)),
    'lawValues', json((SELECT json_group_object(article, json(slots))
        FROM (SELECT article, json_group_object(slot, json(amount)) AS slots FROM law_value GROUP BY article))),
    'grades', json((SELECT json_group_array(skill ORDER BY position) FROM grade)),
    'counters', json((SELECT json_group_array(json_object('count', word(kind), 'code', code, 'min', json(least), 'max', json(most))
        ORDER BY position) FROM counter)),
    'workload', json((SELECT json_group_array(json(numbers(people)) ORDER BY position) FROM workload)),
    'trainingPeriod', json((SELECT json_object('from', first_day, 'to', last_day) FROM training_period))
) FROM unit))
WHERE type <> 'null';

CREATE TEMP VIEW setting AS
SELECT family, person, setting_key(name) AS key, CASE
    WHEN name IN ('MIDNIGHT', 'BREAK_PAID', 'LUNCH_AT_MIDDAY', 'LUNCH_IN_PIECES') THEN iif(value, 'true', 'false')
    WHEN name IN ('LUNCH_BEFORE', 'LUNCH_AFTER') THEN printf('"%02d:%02d"', value / 60, value % 60)
    ELSE CAST(value AS TEXT) END AS json
FROM (SELECT family, NULL AS person, name, value FROM dial UNION ALL SELECT 'own', person, name, value FROM person_term);

INSERT INTO item VALUES
    ('shiftDesign', -1, json_set((SELECT json_group_object(key, json(json)) FROM setting WHERE family = 'shift'),
        '$.starts', json((SELECT json_group_array(start_time ORDER BY position) FROM allowed_start)))),
    ('allowances', -1, (SELECT json_group_object(key, json(json)) FROM setting WHERE family = 'allowance')),
    ('taskTerms', -1, (SELECT json_group_object(key, json(json)) FROM setting WHERE family = 'task')),
    ('ownTaskTerms', -1, (SELECT json_group_object(person, json(terms))
        FROM (SELECT person, json_group_object(key, json(json)) AS terms FROM setting WHERE family = 'own' GROUP BY person)));

DROP VIEW setting;

INSERT INTO item SELECT 'shifts', position, json_object('code', code, 'name', name, 'start', start_time, 'end', end_time,
    'break', break_minutes, 'covers', json(iif(covers, 'true', 'false'))) FROM shift;

INSERT INTO item SELECT 'groups', position, json_object('name', name, 'shifts', json(words(shifts))) FROM shift_group;

INSERT INTO item SELECT 'absenceKinds', position, json_object('code', code, 'name', name, 'colour', colour,
    'worth', ifnull(word(worth), 'usual'), 'account', ifnull(word(account), 'none'),
    'onWall', json(iif(on_wall, 'true', 'false'))) FROM absence_kind;

INSERT INTO item SELECT 'cycles', position, json_patch(
    json_object('name', name,
        'pins', json((SELECT json_group_object(CAST(day + 1 AS TEXT), code) FROM cycle_pin WHERE cycle = name)),
        'highWeeks', json((SELECT json_group_object(CAST(week + 1 AS TEXT), json(hours)) FROM cycle_load WHERE cycle = name AND high)),
        'lowWeeks', json((SELECT json_group_object(CAST(week + 1 AS TEXT), json(hours)) FROM cycle_load WHERE cycle = name AND NOT high))),
    iif(apart = 7 AND days % 7 = 0,
        json_object('length', days / 7, 'weeks', json((SELECT json_group_array(codes ORDER BY week) FROM (
            SELECT d.position / 7 AS week, group_concat(code, ' ' ORDER BY d.position) AS codes
            FROM cycle_day d WHERE cycle = name GROUP BY week)))),
        json_object('lengthInDays', days, 'apart', apart,
            'days', (SELECT group_concat(code, ' ' ORDER BY d.position) FROM cycle_day d WHERE cycle = name))))
FROM cycle;

INSERT INTO item SELECT 'people', position, json_object('id', id, 'name', name, 'cycle', cycle, 'line', line,
    'moves', json((SELECT json_group_array(json_object('from', m.first_day, 'cycle', m.cycle, 'line', m.line) ORDER BY m.position)
        FROM person_move m WHERE person = id)),
    'skills', json((SELECT json_group_array(skill ORDER BY s.position) FROM person_skill s WHERE person = id)),
    'skillsFrom', json((SELECT json_group_object(skill, since)
        FROM (SELECT DISTINCT skill, s.first_day AS since FROM person_skill s WHERE person = id AND s.first_day NOT NULL))),
    'shifts', json(words(shifts)),
    'contract', json_object('fraction', json(fraction), 'weeklyHours', json(weekly_hours), 'yearHours', json(year_hours),
        'from', first_day, 'to', last_day),
    'opening', json((SELECT json_group_object(word(account), json(amount)) FROM person_opening WHERE person = id)),
    'levels', json((SELECT json_group_object(l.post, level ORDER BY l.position) FROM person_level l WHERE person = id)),
    'priorities', json((SELECT json_group_array(r.post ORDER BY r.position) FROM person_priority r WHERE person = id)),
    'daysToNextLevel', json((SELECT json_group_object(c.post, json(numbers(days_to_next_level))) FROM person_pace c WHERE person = id)),
    'post', json(iif(post IS NULL, NULL, json_object('code', post, 'days', post_days))))
FROM person;

INSERT INTO item SELECT 'demand', position, json_object('shift', shift, 'start', start_time, 'end', end_time, 'skill', skill,
    'min', json(numbers(nullif(least, ''))), 'target', json(numbers(nullif(wanted, ''))), 'max', json(numbers(nullif(most, ''))),
    'from', first_day, 'to', last_day) FROM need;

INSERT INTO item SELECT 'absences', position, json_object('person', person, 'from', first_day, 'to', last_day, 'code', code)
FROM absence;

INSERT INTO item SELECT 'leaveRequests', position, json_object('person', person, 'from', first_day, 'to', last_day, 'code', code,
    'refused', json(iif(refused, 'true', 'false'))) FROM leave_request;

-- The slot "on" is the only one that holds a single weekday.
INSERT INTO item SELECT 'rules', position, json_patch(
    (SELECT json_group_object(slot, json(CASE type
        WHEN 'codes' THEN words(value)
        WHEN 'patterns' THEN lines(value)
        WHEN 'weekdays' THEN iif(slot = 'on', json_quote(substr(value, 1, 3)),
            (SELECT json_group_array(substr(each.value, 1, 3)) FROM json_each(words(t.value)) each))
        WHEN 'amount' THEN value
        ELSE json_quote(value) END)) FROM rule_term t WHERE rule = r.position),
    json_object('rule', kind, 'skill', skill, 'cycle', cycle, 'from', first_day, 'to', last_day,
        'who', json(iif(named, (SELECT json_group_array(person ORDER BY p.position) FROM rule_person p WHERE rule = r.position), NULL)),
        'except', json((SELECT json_group_array(person ORDER BY e.position) FROM rule_exception e WHERE rule = r.position)),
        'enabled', json(iif(enabled, 'true', 'false')), 'force', word(force), 'priority', word(priority)))
FROM rule r;

INSERT INTO item SELECT 'notes', position, json_object('person', person, 'date', day, 'text', text) FROM note;

INSERT INTO item SELECT 'publications', position, json_object('published', published, 'from', first_day, 'to', last_day,
    'rows', json((SELECT json_group_object(person, codes) FROM publication_row WHERE publication = position))) FROM publication;

INSERT INTO day SELECT 'deviations', person, day, json_object('person', person, 'date', day, 'code', code, 'by', word(author),
    'pinned', json(iif(pinned, 'true', 'false'))) FROM deviation;

INSERT INTO item SELECT 'realTimes', position, json_object('person', person, 'date', day, 'start', start_time, 'end', end_time)
FROM real_time;

INSERT INTO item SELECT 'projects', position, json_object('name', name, 'colour', colour) FROM project;

INSERT INTO item SELECT 'tasks', position, json_object('id', id, 'name', name, 'start', starts, 'end', ends, 'skill', skill,
    'trade', trade, 'project', project, 'series', series, 'person', person, 'pinned', json(iif(pinned, 'true', 'false'))) FROM task;

INSERT INTO item SELECT 'protocols', position, json_object('name', name, 'project', project,
    'steps', json((SELECT json_group_array(json_object('day', day, 'name', s.name, 'start', start_time, 'end', end_time,
        'skill', skill, 'trade', trade) ORDER BY s.position) FROM protocol_step s WHERE s.protocol = p.name))) FROM protocol p;

INSERT INTO item SELECT 'meetings', position, json_object('name', name, 'start', starts, 'end', ends, 'person', person) FROM meeting;

INSERT INTO item SELECT 'posts', position, json_object('code', code, 'name', name, 'need', need, 'trainees', trainees,
    'minDays', min_days, 'maxDays', max_days, 'daysToNextLevel', json(numbers(days_to_next_level)), 'wanted', wanted, 'skill', skill,
    'oneOf', json((SELECT json_group_array(person ORDER BY k.position) FROM post_key_person k WHERE k.post = code))) FROM post;

INSERT INTO item SELECT 'postings', row_number() OVER (ORDER BY person, first_day) - 1, json_object('person', person, 'post', post,
    'from', first_day, 'to', last_day, 'forced', json(iif(forced, 'true', 'false'))) FROM posting;

INSERT INTO item SELECT 'levelsGained', position, json_object('person', person, 'post', post, 'level', level, 'from', first_day)
FROM level_gained;

DROP TABLE level_gained; DROP TABLE posting; DROP TABLE training_period; DROP TABLE person_pace;
DROP TABLE person_priority; DROP TABLE person_term; DROP TABLE meeting; DROP TABLE protocol_step;
DROP TABLE protocol; DROP TABLE task; DROP TABLE project; DROP TABLE allowed_start;
DROP TABLE workload; DROP TABLE dial; DROP TABLE counter; DROP TABLE publication_row;
DROP TABLE publication; DROP TABLE real_time; DROP TABLE note; DROP TABLE post_key_person;
DROP TABLE post; DROP TABLE rule_term; DROP TABLE rule_exception; DROP TABLE rule_person;
DROP TABLE rule; DROP TABLE deviation; DROP TABLE leave_request; DROP TABLE absence;
DROP TABLE need; DROP TABLE person_level; DROP TABLE person_skill; DROP TABLE person_opening;
DROP TABLE person_move; DROP TABLE person; DROP TABLE cycle_load; DROP TABLE cycle_pin;
DROP TABLE cycle_day; DROP TABLE cycle; DROP TABLE absence_kind; DROP TABLE shift_group;
DROP TABLE shift; DROP TABLE grade; DROP TABLE law_value; DROP TABLE accounting;
DROP TABLE unit;
