package org.roulement.setup.ui.needs;

import static java.util.stream.Collectors.joining;

import java.time.DayOfWeek;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.geometry.Insets;
import javafx.scene.Node;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.roulement.core.base.Code;
import org.roulement.core.base.Lists;
import org.roulement.core.edit.ShiftEdits;
import org.roulement.core.rules.Covers;
import org.roulement.core.unit.Unit;
import org.roulement.core.work.Need;
import org.roulement.core.work.Shift;
import org.roulement.core.work.ShiftGroup;
import org.roulement.core.work.ShiftTimes;
import org.roulement.io.text.CodeWords;
import org.roulement.io.text.Durations;
import org.roulement.io.text.NeedWords;
import org.roulement.setup.ui.Periods;
import org.roulement.shell.ui.kit.Controls;
import org.roulement.shell.ui.kit.ItemTable;
import org.roulement.shell.ui.kit.Screen;
import org.roulement.shell.ui.kit.UiContext;

/** The shifts, and under them the people that each needs. */
public final class NeedsStep implements Screen {
    private final UiContext desk;
    private final ItemTable<Shift> shifts;
    private final ItemTable<Need> needs;
    private final ItemTable<ShiftGroup> groups;
    private final OtherCodes others;
    private final VBox needsPart;
    private final Node noShifts;
    private final ScrollPane root;

    public NeedsStep(UiContext desk) {
        this.desk = desk;
        shifts = new ItemTable<>(
                desk,
                "shifts",
                shift -> ShiftForm.open(desk, shift),
                shift -> desk.tryEdit(unit -> ShiftEdits.remove(unit, shift)));
        shifts.codeColumn(desk, desk.say("needs.shift"), 240, Shift::code, Shift::name);
        shifts.column(
                desk.say("shifts.times"),
                220,
                shift -> TimesFields.brief(desk.words(), now(shift)),
                shift -> now(shift).span().start());
        shifts.column(
                desk.say("shifts.length"),
                130,
                shift -> Durations.spoken(Duration.ofMinutes(now(shift).paid())),
                shift -> now(shift).paid());
        shifts.column(desk.say("shifts.remarks"), 470, this::remarks);
        others = new OtherCodes(desk);
        groups = new ItemTable<>(
                desk,
                "groups",
                group -> ShiftForm.openGroup(desk, group),
                group -> desk.tryEdit(unit -> ShiftEdits.removeGroup(unit, group)));
        groups.column(desk.say("form.name"), 300, ShiftGroup::name);
        groups.column(desk.say("shifts.title"), 600, group -> desk.words().text(group.shifts()));
        groups.setPlaceholder(Controls.hint(desk.say("groups.empty")));
        needs = new ItemTable<>(
                desk,
                "needs",
                need -> NeedForm.open(desk, need),
                need -> desk.tryEdit(unit -> unit.edit()
                        .demand(Lists.without(unit.demand(), need::equals))
                        .build()));
        needs.optionalCodeColumn(
                desk,
                desk.say("needs.shift"),
                220,
                need -> Optional.ofNullable(need.subject().shift()),
                need -> subject(need.subject()));
        needs.column(desk.say("needs.when"), 270, this::when);
        for (DayOfWeek day : DayOfWeek.values()) {
            needs.column(
                    desk.words().capitalised(desk.words().dates().shortWeekday(day)),
                    84,
                    need -> isUnset(need) ? "" : NeedWords.brief(need.least(day), need.wanted(day), need.most(day)));
        }
        noShifts = Controls.empty(
                Feather.CLOCK,
                desk.say("shifts.emptyTitle"),
                desk.say("shifts.emptyText"),
                Controls.button("usual-shifts", desk.say("shifts.usual"), null, () -> ShiftForm.addUsual(desk)));
        needsPart = new VBox(
                10,
                Controls.row(
                        Controls.title(desk.say("needs.title")),
                        Controls.spring(),
                        needs.buttons(),
                        Controls.primary("add-need", desk.say("needs.add"), Feather.PLUS, this::addNeed)),
                needs,
                Controls.hint(desk.say("needs.key")),
                Controls.row(
                        Controls.title(desk.say("groups.title")),
                        Controls.spring(),
                        groups.buttons(),
                        Controls.button(
                                "add-group",
                                desk.say("groups.add"),
                                Feather.PLUS,
                                () -> ShiftForm.openGroup(desk, null))),
                groups);
        needsPart.setPadding(new Insets(14, 0, 0, 0));
        root = Controls.scrolling(Controls.styled(
                new VBox(
                        10,
                        Controls.row(
                                Controls.title(desk.say("shifts.title")),
                                Controls.spring(),
                                shifts.buttons(),
                                others.menu(),
                                Controls.primary(
                                        "add-shift",
                                        desk.say("shifts.add"),
                                        Feather.PLUS,
                                        () -> ShiftForm.open(desk, null))),
                        shifts,
                        noShifts,
                        others,
                        needsPart),
                "screen"));
    }

    private ShiftTimes now(Shift shift) {
        return shift.times().on(desk.today());
    }

    private String remarks(Shift shift) {
        ShiftTimes times = now(shift);
        String change = Periods.next(shift.times(), desk.today())
                .map(next -> desk.say("shifts.coming", TimesFields.withBreak(desk.words(), next.value()), next.from()))
                .or(() -> Optional.ofNullable(shift.times().tidied().since())
                        .map(since -> desk.say("shifts.since", since)))
                .orElse("");
        return desk.words()
                .capitalised(Stream.of(
                                times.isSplit() ? desk.say("shifts.isSplit") : "",
                                times.breakMinutes() == 0 ? "" : desk.say("shifts.afterBreak", times.breakMinutes()),
                                shift.covers() ? "" : desk.say("shifts.coversNothing"),
                                change)
                        .filter(remark -> !remark.isEmpty())
                        .collect(joining(", ")));
    }

    private String subject(Need.Subject subject) {
        Code shift = subject.shift();
        return shift == null
                ? subject.toString()
                : CodeWords.name(desk.words(), desk.unit(), shift)
                        + (subject.role() == null ? "" : " · " + subject.role())
                        + (subject.skill() == null ? "" : " (" + subject.skill() + ")");
    }

    private String when(Need need) {
        return isUnset(need)
                ? desk.say("needs.unset")
                : need.dates() == null
                        ? desk.say("needs.usually")
                        : desk.words().capitalised(desk.words().dates().range(need.dates()));
    }

    private boolean isUnset(Need need) {
        return !desk.unit().demand().contains(need);
    }

    private void addNeed() {
        NeedForm.open(
                desk,
                unset().stream()
                        .findFirst()
                        .orElse(blank(desk.unit().shifts().get(0).code())));
    }

    /** A blank need for each shift or on-call that has none, so that what is left to do shows in the table. */
    private List<Need> unset() {
        Unit unit = desk.unit();
        Set<Code> needed = unit.demand().stream()
                .flatMap(need -> unit.isOnCall(need)
                        ? Stream.ofNullable(need.subject().shift())
                        : Covers.shiftsOf(unit, need.subject()).stream())
                .collect(Collectors.toSet());
        return NeedForm.subjects(unit).stream()
                .filter(code -> !needed.contains(code))
                .map(NeedsStep::blank)
                .toList();
    }

    private static Need blank(Code code) {
        return new Need(Need.Subject.of(code), List.of(), List.of(), List.of(), null);
    }

    @Override
    public Node node() {
        return root;
    }

    @Override
    public void refresh() {
        Unit unit = desk.unit();
        Controls.showIf(noShifts, unit.shifts().isEmpty());
        Controls.showIf(shifts, !unit.shifts().isEmpty());
        Controls.showIf(needsPart, !unit.shifts().isEmpty());
        shifts.show(unit.shifts());
        shifts.fitRows();
        others.refresh();
        needs.show(Stream.concat(unit.demand().stream(), unset().stream()).toList());
        needs.fitRows();
        groups.show(unit.groups());
        groups.fitRows();
    }
}
