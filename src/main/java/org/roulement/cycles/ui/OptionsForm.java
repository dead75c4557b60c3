package org.roulement.cycles.ui;

import java.time.DayOfWeek;
import java.time.LocalTime;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import org.roulement.core.base.BadInput;
import org.roulement.core.base.Code;
import org.roulement.core.base.Lists;
import org.roulement.core.base.Message;
import org.roulement.core.rules.CycleNeeds;
import org.roulement.core.rules.OwnDays;
import org.roulement.core.unit.Unit;
import org.roulement.core.work.Cycle;
import org.roulement.core.work.CycleOptions;
import org.roulement.core.work.Need;
import org.roulement.core.work.Shift;
import org.roulement.cycles.Template;
import org.roulement.shell.ui.grid.Marks;
import org.roulement.shell.ui.kit.Controls;
import org.roulement.shell.ui.kit.Form;
import org.roulement.shell.ui.kit.Ticks;
import org.roulement.shell.ui.kit.UiContext;

/**
 * What a cycle answers for, where its spare hours go, and how it treats contracts. Only what bears on this cycle is
 * shown.
 */
final class OptionsForm {
    private static final List<DayOfWeek> WEEK = List.of(DayOfWeek.values());

    /** Where spare hours go. */
    private enum Spare {
        EVENLY,
        ON_DAYS,
        ANYWHERE
    }

    private OptionsForm() {}

    static void open(UiContext desk, Cycle cycle) {
        Unit unit = desk.unit();
        CycleOptions old = cycle.options();
        List<Need.Subject> proposed = Stream.concat(
                        new CycleNeeds(unit)
                                .proposedFor(unit.membersOf(cycle)).stream().map(Need::subject),
                        old.leaves().stream())
                .distinct()
                .toList();
        Ticks<Need.Subject> needs = new Ticks<>(
                "own-need",
                proposed,
                subject -> !old.leaves().contains(subject),
                subject -> Marks.head(desk.words(), unit, subject));
        ComboBox<Spare> spare = Controls.choice(
                "spare",
                List.of(Spare.values()),
                old.spareAnywhere() ? Spare.ANYWHERE : old.spareDays().isEmpty() ? Spare.EVENLY : Spare.ON_DAYS,
                each -> desk.say(
                        switch (each) {
                            case EVENLY -> "options.evenly";
                            case ON_DAYS -> "options.onDays";
                            case ANYWHERE -> "options.anywhere";
                        }));
        Ticks<DayOfWeek> days = new Ticks<>(
                "spare-day",
                WEEK,
                old.spareDays()::contains,
                day -> desk.words().capitalised(desk.words().dates().shortWeekday(day)));
        days.disableProperty().bind(spare.valueProperty().isNotEqualTo(Spare.ON_DAYS));
        Shift added = Template.asNew(
                new Shift(new Code("R"), "", LocalTime.of(9, 0), LocalTime.of(16, 0)), unit, desk.words());
        List<Shift> unneeded = Lists.without(
                unit.shifts(), shift -> unit.demand().stream().anyMatch(need -> need.isFor(shift.code())));
        ComboBox<Optional<Shift>> reserve = Controls.optional(
                "reserve",
                Lists.plus(unneeded, added),
                Optional.ofNullable(old.reserve()).flatMap(unit::shift).orElse(null),
                desk.say("options.noReserve"),
                shift -> desk.say(
                        shift.equals(added) ? "templates.newShift" : "templates.shift",
                        shift.code(),
                        shift.name(),
                        shift.start(),
                        shift.end()));
        reserve.disableProperty().bind(spare.valueProperty().isEqualTo(Spare.ANYWHERE));
        CheckBox proRata = Controls.check("pro-rata", desk.say("options.proRata"), old.proRata());
        CheckBox rtt = Controls.check("gives-rtt", desk.say("options.rtt"), old.givesRtt());
        Form form = new Form(desk, desk.say("options.title", cycle.name())).width(720);
        if (proposed.size() > 1 || !old.leaves().isEmpty()) {
            form.field(desk.say("options.needs"), needs).note(desk.say("options.needsNote"));
        }
        form.field(desk.say("options.spare"), spare)
                .field("", days)
                .field(desk.say("options.reserve"), reserve)
                .note(desk.say("options.reserveNote"))
                .field(desk.say("options.contracts"), rtt);
        if (old.proRata()
                || unit.membersOf(cycle).stream()
                                .mapToDouble(person -> OwnDays.due(unit, person))
                                .distinct()
                                .count()
                        > 1) {
            form.field("", proRata);
        }
        form.open(desk.say("form.apply"), () -> {
            if (spare.getValue() == Spare.ON_DAYS && days.ticked().isEmpty()) {
                throw new BadInput(Message.of("options.noDays"));
            }
            Optional<Shift> kept = reserve.getValue().filter(shift -> spare.getValue() != Spare.ANYWHERE);
            CycleOptions options = old.withLeaves(Lists.minus(proposed, needs.ticked()))
                    .withSpareAnywhere(spare.getValue() == Spare.ANYWHERE)
                    .withSpareDays(spare.getValue() == Spare.ON_DAYS ? days.ticked() : List.of())
                    .withReserve(kept.map(Shift::code).orElse(null))
                    .withProRata(proRata.isSelected())
                    .withGivesRtt(rtt.isSelected());
            desk.edit(current ->
                    Template.withShifts(current, kept.stream().toList()).with(cycle.withOptions(options)));
        });
    }
}
