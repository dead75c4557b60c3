package org.roulement.io.text;

import static java.util.stream.Collectors.joining;

import java.time.LocalDate;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.roulement.core.accounts.Uncharged;
import org.roulement.core.base.Code;
import org.roulement.core.base.DateRange;
import org.roulement.core.base.Dated;
import org.roulement.core.base.Interval;
import org.roulement.core.base.Lists;
import org.roulement.core.base.TimeSlot;
import org.roulement.core.day.Day;
import org.roulement.core.day.PartAway;
import org.roulement.core.day.Planning;
import org.roulement.core.day.Published;
import org.roulement.core.entry.AbsenceKind;
import org.roulement.core.entry.Change;
import org.roulement.core.unit.CellCode;
import org.roulement.core.unit.CodeBook;
import org.roulement.core.unit.OtherWork;
import org.roulement.core.unit.Unit;
import org.roulement.core.work.Shift;
import org.roulement.core.work.ShiftTimes;

/** How codes read where anyone may see them. Why someone is off sick is nobody's business there. */
public final class WallWords {
    private final Words words;
    private final Unit unit;
    private final CodeBook codes;

    public WallWords(Words words, Unit unit) {
        this.words = words;
        this.unit = unit;
        codes = new CodeBook(unit);
    }

    /** One thing that a day holds. A rest and a whole day away have no times. */
    public record Part(Code code, String name, String times, boolean worked) {
        public String text() {
            return times.isEmpty() ? name : name + " " + times;
        }
    }

    /** The unit with no kind of absence that the wall may show. */
    public static Unit discreet(Unit unit) {
        return unit.edit()
                .absenceKinds(Stream.concat(
                                unit.absenceKinds().stream().filter(AbsenceKind::unused),
                                unit.allAbsenceKinds().stream().map(kind -> kind.withOnWall(false)))
                        .toList())
                .build();
    }

    /** Whether some days have a private absence, and all that they have are for ill health. */
    public boolean betraysSickness(DateRange period) {
        List<AbsenceKind> hidden = unit.absences().stream()
                .filter(absence -> absence.dates().overlaps(period))
                .flatMap(absence -> unit.absenceKind(absence.code()).stream())
                .filter(kind -> !kind.onWall())
                .toList();
        return !hidden.isEmpty() && hidden.stream().allMatch(kind -> kind.cause() == AbsenceKind.Cause.HEALTH);
    }

    /** Of a cell that joins several codes, whether one of them is. */
    public boolean isPrivate(Code code) {
        return codes.split(code)
                .codes()
                .anyMatch(part ->
                        unit.absenceKind(part).filter(kind -> !kind.onWall()).isPresent());
    }

    /** A day's codes, with a blank in place of the rest that a day which nobody has planned would seem to be. */
    public static CellCode shown(Day day) {
        return day.employed() && !day.unplanned() ? day.codes() : withoutRest(day.codes());
    }

    /**
     * A day of a planning, as the rest or the holiday that it is if it lies within leave and costs none. Private leave
     * shows on every day, as sickness does.
     */
    public Day day(Planning planning, int person, int index) {
        Day day = planning.day(person, index);
        return Uncharged.of(
                        unit,
                        planning.unit().people().get(person),
                        planning.period().date(index),
                        day)
                .filter(why -> !isPrivate(day.code()))
                .map(why -> day.asRest(
                        why == Uncharged.HOLIDAY
                                ? CodeWords.holiday(words)
                                : unit.isRest(day.planned()) ? day.planned() : Code.REST))
                .orElse(day);
    }

    public static CellCode withoutRest(CellCode cell) {
        return cell.map(code -> code.isRest() ? CellCode.AS_PLANNED : code);
    }

    /**
     * A cell as one text. On-call with nothing beside it needs no plus, which a spreadsheet would take for a formula.
     */
    public static String text(CellCode cell) {
        return cell.onCall() != null && cell.parts().equals(List.of(CellCode.AS_PLANNED))
                ? cell.onCall().value()
                : cell.joined().value();
    }

    public String symbol(Code code) {
        return symbol(codes.split(code));
    }

    public String symbol(CellCode cell) {
        return text(
                cell.map(part -> new Code(isPrivate(part) ? words.say("print.absentCode") : CodeWords.symbol(part))));
    }

    public String name(Code code) {
        return each(code, part -> CodeWords.name(words, unit, part));
    }

    /** With a shift's latest times. */
    public String meaning(Code code) {
        return each(code, part -> CodeWords.described(words, unit, part));
    }

    public String meaning(Code code, LocalDate date) {
        return each(code, part -> CodeWords.described(words, unit, part, date));
    }

    /** For a legend: with the times that a shift has on the first day, then each change to them. */
    public String meaning(Code code, DateRange period) {
        String text = meaning(code, period.first());
        Shift shift = codes.shift(code);
        if (shift != null) {
            for (Dated.Change<List<Interval>> change :
                    shift.times().map(ShiftTimes::parts).tidied().changes()) {
                if (change.from().isAfter(period.first()) && period.contains(change.from())) {
                    text = words.say("print.thenFrom", text, change.from(), times(change.value()));
                }
            }
        }
        return text;
    }

    private String each(Code cell, Function<Code, String> said) {
        Function<Code, String> discreet = part -> isPrivate(part) ? words.say("print.absent") : said.apply(part);
        return codes.onCallKind(cell) == null && !cell.equals(CodeWords.holiday(words))
                ? CodeWords.joined(unit, cell, discreet)
                : said.apply(cell);
    }

    /** The name, after its code for a kind of rest, which a ward knows by that code. */
    public String title(Code code) {
        String name = name(code);
        return unit.isRest(code) && !code.isRest() && !name.equals(code.value()) ? code + " · " + name : name;
    }

    public String times(List<Interval> parts) {
        return CodeWords.times(words, parts);
    }

    /**
     * The work, the absences or the rest of a day, in the order of time and with the times that they really have.
     * On-call is left out.
     */
    public List<Part> parts(Day day) {
        return shown(day).parts().stream()
                .distinct()
                .filter(code -> !code.equals(CellCode.AS_PLANNED))
                .map(code -> part(day, code))
                .toList();
    }

    private Part part(Day day, Code code) {
        ShiftTimes work = day.work();
        if (work != null && code.equals(day.code())) {
            return new Part(
                    code,
                    day.source() == Day.Source.OTHER_WORK ? words.say(OtherWork.nameIn(unit)) : title(code),
                    times(work.parts()),
                    true);
        }
        List<PartAway> away = Lists.without(day.away(), part -> !part.code().equals(code));
        List<Interval> times =
                away.stream().flatMap(part -> part.times().stream()).toList();
        // Half of a day that has no shift has no times of its own.
        boolean bare = day.due() == null && away.size() == 1 && !away.get(0).inHours();
        return new Part(
                code,
                title(code),
                bare
                        ? words.say(times.get(0).start() < TimeSlot.DAY / 2 ? "print.morning" : "print.afternoon")
                        : times(times),
                false);
    }

    /** A day's on-call, then its calls, as far as it has any. */
    public List<Part> onCall(Day day) {
        Day.Wait wait = day.onCall();
        if (wait == null) {
            return List.of();
        }
        Part waiting = new Part(wait.code(), name(wait.code()), times(List.of(wait.time())), false);
        return wait.calls().isEmpty()
                ? List.of(waiting)
                : List.of(waiting, new Part(wait.code(), words.say("print.calledOut"), words.text(wait.calls()), true));
    }

    /** "Mon 12 Jul: Rest → Morning 06:45–14:15". */
    public String change(Change change) {
        return words.say(
                "print.change", words.capitalised(words.dates().brief(change.date())), before(change), after(change));
    }

    /** What the team was told, with its times if they are what has changed. */
    public String before(Change change) {
        ShiftTimes former = change.formerTimes();
        return each(
                change.from(),
                part -> title(part) + (former != null && codes.shift(part) != null ? " " + times(former.parts()) : ""));
    }

    private String after(Change change) {
        CellCode cell = codes.split(change.to());
        if (change.formerTimes() != null
                || (cell.parts().size() == 1 && !cell.main().isRest())) {
            return each(
                    change.to(),
                    part -> codes.shift(part) == null
                                    && (unit.isRest(part)
                                            || codes.split(change.from())
                                                    .codes()
                                                    .anyMatch(part::equals))
                            ? title(part)
                            : meaning(part, change.date()));
        }
        // Codes alone tell neither where a day is cut, nor a rest from a day that is not planned.
        Day day = Planning.dayOf(unit, change.person(), change.date());
        String parts = cell.parts().size() > 1
                ? parts(day).stream().map(Part::text).collect(joining(" / "))
                : day.unplanned() ? words.say("print.unplanned") : name(Code.REST);
        return parts + (cell.onCall() == null ? "" : " + " + meaning(cell.onCall()));
    }

    /** Which version a planning is, and whether it has changed since. */
    public String version(Planning planning) {
        Published published = new Published(unit, planning.period());
        if (published.version() == 0) {
            return words.say("print.unpublished");
        }
        int changes = published.changes(planning).size();
        return words.say(
                        "print.version", published.version(), published.latest().published())
                + (changes == 0 ? "" : words.say("print.since", changes))
                + (published.isWhole() ? "" : words.say("print.inPart"));
    }
}
