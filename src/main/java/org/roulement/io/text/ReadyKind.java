package org.roulement.io.text;

import java.time.Duration;
import java.time.LocalTime;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.roulement.core.base.Code;
import org.roulement.core.base.Lists;
import org.roulement.core.edit.SettingEdits;
import org.roulement.core.entry.Absence;
import org.roulement.core.entry.AbsenceKind;
import org.roulement.core.team.Account;
import org.roulement.core.team.WorkingTime;
import org.roulement.core.team.Worth;
import org.roulement.core.unit.Unit;
import org.roulement.core.work.Shift;

/** The kinds of absence that a unit can tick. Their codes and names are in the manager's language. */
public enum ReadyKind {
    /** Training is work, for the law as for the hours, so it is a code that covers no need. */
    TRAINING,
    MATERNITY,
    PATERNITY,
    SICK_CHILD,
    /** A new unit has it, so that sickness is never the only private kind. */
    AUTHORISED,
    UNION_DUTY,
    WORK_ACCIDENT,
    RECOVERY,
    UNPAID,
    STRIKE,
    SAVINGS,
    RTT,
    HOLIDAY_OWED;

    /** Its code, a space, and its name. */
    private String[] named(Words words) {
        return words.say("ready." + this).split(" ", 2);
    }

    public Code code(Words words) {
        return new Code(named(words)[0]);
    }

    public String name(Words words) {
        return named(words)[1];
    }

    /** The code that a unit has it under, in whichever of these languages it was ticked. */
    public Optional<Code> in(Unit unit, List<Words> languages) {
        return languages.stream()
                .flatMap(words -> Stream.concat(
                        Stream.of(code(words)),
                        this == HOLIDAY_OWED
                                ? Stream.of(abroad(words, Absence.HOLIDAY_OWED).code())
                                : Stream.empty()))
                .filter(code -> this == TRAINING
                        ? unit.shift(code).filter(shift -> !shift.covers()).isPresent()
                        : unit.absenceKind(code).isPresent())
                .findFirst();
    }

    public Unit addedTo(Unit unit, Words words) {
        if (this == TRAINING) {
            LocalTime start = LocalTime.of(9, 0);
            long minutes = Math.min(12 * 60, Math.round(WorkingTime.FULL.weeklyMinutes(unit.accounting()) / 5));
            return unit.edit()
                    .shifts(Lists.plus(
                            unit.shifts(),
                            new Shift(
                                    code(words),
                                    name(words),
                                    start,
                                    start.plusMinutes(minutes + 60),
                                    Duration.ofHours(1),
                                    false)))
                    .build();
        }
        return SettingEdits.putAbsenceKind(unit, null, kind(code(words), name(words)));
    }

    /** Unpaid days are taken off the pay, so their hours are not owed as well. */
    private AbsenceKind kind(Code code, String name) {
        AbsenceKind plain = AbsenceKind.plain(code, name);
        return switch (this) {
            case MATERNITY, PATERNITY -> plain.withCause(AbsenceKind.Cause.FAMILY);
            case WORK_ACCIDENT -> plain.withCause(AbsenceKind.Cause.HEALTH);
            case RECOVERY ->
                AbsenceKind.drawingOn(code, Account.OVERTIME).withName(name).withWorth(Worth.NOTHING);
            case SAVINGS -> AbsenceKind.drawingOn(code, Account.SAVINGS).withName(name);
            case UNION_DUTY, UNPAID, STRIKE -> plain.withWorth(Worth.PLANNED);
            case RTT, HOLIDAY_OWED -> builtIn(code);
            case SICK_CHILD, AUTHORISED, TRAINING -> plain;
        };
    }

    private static AbsenceKind builtIn(Code code) {
        return AbsenceKind.BUILT_IN.stream()
                .filter(kind -> kind.code().equals(code))
                .findFirst()
                .orElseThrow();
    }

    /** A new unit with the codes that are usual outside France, and no RTT. */
    public static Unit abroad(Unit unit, Words words) {
        Unit result = unit;
        for (AbsenceKind kind : Lists.without(unit.allAbsenceKinds(), kind -> !kind.isBuiltIn())) {
            result = kind.code().equals(Absence.RTT)
                    ? SettingEdits.removeAbsenceKind(result, kind)
                    : SettingEdits.putAbsenceKind(result, kind, abroad(words, kind.code()));
        }
        return result;
    }

    private static AbsenceKind abroad(Words words, Code builtIn) {
        Code own = new Code(words.say("abroad." + builtIn));
        return own.equals(builtIn)
                ? builtIn(builtIn)
                : builtIn(builtIn).withCode(own).withName(words.say("absence." + builtIn));
    }
}
