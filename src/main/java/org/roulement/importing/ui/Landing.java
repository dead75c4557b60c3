package org.roulement.importing.ui;

import static java.util.stream.Collectors.joining;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.roulement.core.base.Lists;
import org.roulement.core.base.Message;
import org.roulement.core.entry.Deviation;
import org.roulement.core.unit.Unit;
import org.roulement.shell.ui.kit.Place;
import org.roulement.shell.ui.kit.UiContext;

/** Shows what an import brought, and keeps what it left out in view until she has read it. */
final class Landing {
    private Landing() {}

    static void show(UiContext desk, Unit before, Unit after, List<Message> leftOut) {
        String done = desk.say(after.equals(before) ? "wizard.nothingNew" : "wizard.done");
        if (leftOut.isEmpty()) {
            desk.dialogs().tell(done);
        } else {
            desk.dialogs()
                    .keep(
                            Stream.concat(Stream.of(done), leftOut.stream().map(desk.words()::say))
                                    .collect(joining(" ")),
                            desk.say("wizard.seen"));
        }
        Optional<LocalDate> firstDay = Stream.concat(
                        Lists.minus(after.deviations(), before.deviations()).stream()
                                .map(Deviation::date),
                        Lists.minus(after.absences(), before.absences()).stream()
                                .map(absence -> absence.dates().first()))
                .sorted()
                // A few days of the month before often lead in to a sheet.
                .collect(Collectors.collectingAndThen(
                        Collectors.toList(),
                        days -> days.stream()
                                .filter(day -> day.getDayOfMonth() < 25)
                                .findFirst()
                                .or(() -> days.stream().findFirst())));
        firstDay.map(YearMonth::from).ifPresent(desk.month()::set);
        // Tasks are imported from their own screen, which stays.
        if (!after.equals(before) && after.featureData().equals(before.featureData())) {
            desk.place().set(firstDay.isPresent() ? Place.PLANNING : placeOf(before, after));
        }
    }

    private static Place placeOf(Unit before, Unit after) {
        if (!after.cycles().equals(before.cycles())) {
            return Place.CYCLES;
        }
        return after.people().equals(before.people()) ? Place.LEAVE : Place.TEAM;
    }
}
