package org.roulement.io.json;

import static org.roulement.io.json.Codec.CODE;
import static org.roulement.io.json.Codec.CODES;
import static org.roulement.io.json.Codec.DATE;
import static org.roulement.io.json.Codec.FLAG;
import static org.roulement.io.json.Codec.PERSON;
import static org.roulement.io.json.Codec.TEXT;
import static org.roulement.io.json.Codec.word;
import static org.roulement.io.json.Shape.DATES;
import static org.roulement.io.json.Shape.TIMES;

import java.util.List;
import org.roulement.core.base.Code;
import org.roulement.core.entry.Absence;
import org.roulement.core.entry.DayPart;
import org.roulement.core.entry.Deviation;
import org.roulement.core.entry.Holding;
import org.roulement.core.entry.Note;
import org.roulement.core.entry.OnCall;
import org.roulement.core.entry.Publication;
import org.roulement.core.entry.RealTime;

/** The keys of what is entered for people's days, and of publications. */
final class EntryJson {
    private static final Keys<DayPart.Half> HALF = Keys.one("part", word(DayPart.Half.values()));

    private static final Keys<DayPart> PART = Keys.of(
            List.of("part", "start", "end"),
            object -> {
                if (HALF.isIn(object) && TIMES.isIn(object)) {
                    throw object.refusal("input.partOrTimes");
                }
                return HALF.isIn(object) ? HALF.readFrom(object) : new DayPart.Hours(TIMES.readFrom(object));
            },
            (object, part) -> {
                if (part instanceof DayPart.Hours hours) {
                    TIMES.writeTo(object, hours.time());
                } else {
                    HALF.writeTo(object, (DayPart.Half) part);
                }
            });

    static final Shape<Absence> ABSENCE = Shape.of(Absence.class)
            .key("person", PERSON)
            .spread("dates", DATES)
            .key("code", CODE)
            .spreadIfAny("part", PART);

    static final Shape<Deviation> DEVIATION = Shape.of(Deviation.class)
            .key("person", PERSON)
            .key("date", DATE)
            .key("code", CODE)
            .key(
                    "by",
                    "author",
                    word(Deviation.Author.values()).or(Deviation.Author.HAND).alwaysWritten())
            .key("pinned", FLAG.or(false));

    static final Shape<Note> NOTE =
            Shape.of(Note.class).optional("person", PERSON).key("date", DATE).key("text", TEXT);

    static final Shape<RealTime> REAL_TIME =
            Shape.of(RealTime.class).key("person", PERSON).key("date", DATE).spread("parts", WorkJson.PARTS);

    static final Shape<OnCall> ON_CALL = Shape.of(OnCall.class)
            .key("person", PERSON)
            .key("date", DATE)
            .key("code", CODE)
            .key("calls", TIMES.object().list())
            .key("by", "author", word(Deviation.Author.values()).or(Deviation.Author.HAND));

    static final Shape<Holding> HOLDING = Shape.of(Holding.class)
            .key("person", PERSON)
            .key("date", DATE)
            .key("role", TEXT)
            .key("by", "author", word(Deviation.Author.values()).or(Deviation.Author.HAND));

    static final Shape<Publication> PUBLICATION = Shape.of(Publication.class)
            .key("published", DATE)
            .spread("period", DATES)
            .key("rows", CODES.byPerson())
            .key("formerTimes", WorkJson.SHIFT_TIMES.object().map(Code::new, Code::value));

    private EntryJson() {}
}
