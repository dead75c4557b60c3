package org.roulement.planning;

import java.util.ArrayList;
import java.util.List;
import org.roulement.core.base.Code;
import org.roulement.core.base.DateRange;
import org.roulement.core.base.PersonId;
import org.roulement.core.day.Planning;
import org.roulement.core.day.Published;
import org.roulement.core.entry.Absence;
import org.roulement.core.entry.Absences;
import org.roulement.core.entry.Deviation;
import org.roulement.core.unit.Unit;

/** A unit as another of its plans has it. These are to look at, and are never stored. */
public final class Plans {
    private Plans() {}

    /** The cycles alone. */
    public static Unit reference(Unit unit) {
        return unit.edit()
                .absences(List.of())
                .deviations(List.of())
                .realTimes(List.of())
                .build();
    }

    /** As the team had it when a version came out. A day that was not published by then has the cycle's code. */
    public static Unit published(Unit unit, DateRange period, int version) {
        Published published = new Published(unit, period, version);
        Planning cycles = Planning.of(reference(unit), period);
        List<Absence> absences = new ArrayList<>();
        List<Deviation> deviations = new ArrayList<>();
        for (int person = 0; person < unit.people().size(); person++) {
            PersonId id = unit.people().get(person).id();
            List<Absence> own = List.of();
            for (int day = 0; day < period.length(); day++) {
                Code usual = cycles.day(person, day).code();
                Code code = published.code(id, day).orElse(usual);
                if (unit.absenceKind(code).isPresent()) {
                    own = Absences.plus(own, new Absence(id, DateRange.of(period.date(day)), code));
                } else if (!code.equals(usual)) {
                    deviations.add(new Deviation(id, period.date(day), code, Deviation.Author.HAND));
                }
            }
            absences.addAll(own);
        }
        return reference(unit).edit().absences(absences).deviations(deviations).build();
    }
}
