package org.roulement.planning.ui;

import static java.util.stream.Collectors.joining;

import java.time.Duration;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.roulement.core.base.Interval;
import org.roulement.core.base.TimeSlot;
import org.roulement.core.day.Day;
import org.roulement.core.day.PartAway;
import org.roulement.core.entry.DayPart;
import org.roulement.core.unit.Unit;
import org.roulement.core.work.ShiftTimes;
import org.roulement.io.text.CodeWords;
import org.roulement.io.text.Words;

/** What a day holds, with the times of its date. */
public final class DayWords {
    private DayWords() {}

    /** "First half", "10:00–12:00". */
    public static String part(Words words, @Nullable DayPart part) {
        if (part instanceof DayPart.Hours hours) {
            return hours.time().toString();
        }
        return words.say(
                part == null ? "days.whole" : part == DayPart.Half.FIRST_HALF ? "days.firstHalf" : "days.secondHalf");
    }

    /**
     * A line for its shift or rest, for each absence, for what is worked if that differs, and for on-call and each
     * call.
     */
    static List<String> lines(Words words, Unit unit, Day day, LocalDate date) {
        List<String> lines = new ArrayList<>();
        ShiftTimes work = day.work();
        if (day.source() == Day.Source.OTHER_WORK && work != null) {
            TimeSlot span = work.span().clock();
            lines.add(words.say(
                    unit.holds("tasks") ? "tasks.hours" : "post.worked",
                    span.start(),
                    span.end(),
                    Duration.ofMinutes(work.paid())));
        } else if (!day.absent() || day.away().isEmpty()) {
            lines.add(planned(words, unit, day, date));
        }
        for (PartAway away : day.away()) {
            lines.add(words.say(
                    away.inHours() ? "days.away" : "days.awayHalf",
                    CodeWords.name(words, unit, away.code()),
                    away.times().stream().map(Interval::toString).collect(joining(", "))));
        }
        if (work != null && day.source() == Day.Source.REAL_TIMES) {
            lines.add(words.say("entry.realTime", work.toString()));
        } else if (work != null && !day.away().isEmpty()) {
            lines.add(words.say("days.works", work.toString()));
        }
        Day.Wait wait = day.onCall();
        if (wait != null) {
            lines.add(CodeWords.described(words, unit, wait.code(), date));
            wait.calls().forEach(call -> lines.add(words.say("entry.call", call.toString())));
        }
        return lines;
    }

    /** Its shift, rest or absence alone. */
    static String planned(Words words, Unit unit, Day day, LocalDate date) {
        String said =
                day.unplanned() ? words.say("days.unplanned") : CodeWords.described(words, unit, day.code(), date);
        return !day.absent() && day.due() != null && day.due().startsNextDay()
                ? words.say("days.afterMidnight", said)
                : said;
    }
}
