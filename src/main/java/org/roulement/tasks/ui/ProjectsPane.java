package org.roulement.tasks.ui;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.roulement.core.base.DateRange;
import org.roulement.core.base.Lists;
import org.roulement.core.unit.Unit;
import org.roulement.io.pages.Colour;
import org.roulement.shell.ui.grid.Bars;
import org.roulement.shell.ui.grid.BarsView;
import org.roulement.shell.ui.kit.Controls;
import org.roulement.shell.ui.kit.Form;
import org.roulement.shell.ui.kit.PeriodFields;
import org.roulement.shell.ui.kit.Typed;
import org.roulement.shell.ui.kit.UiContext;
import org.roulement.tasks.Booking;
import org.roulement.tasks.ProjectChart;
import org.roulement.tasks.ProjectEdits;
import org.roulement.tasks.Room;
import org.roulement.tasks.TaskBook;
import org.roulement.tasks.TaskEdits;

/** Three months of projects and of the rooms that they take. A click opens what it lands on. */
final class ProjectsPane extends VBox implements BarsView.Model {
    private static final Colour OVER = new Colour(0xFF9E96);

    private final UiContext desk;
    private final Consumer<LocalDate> onDay;
    private final BarsView view;
    private ProjectChart chart;

    /** It tells of a day whose tasks are to be shown. */
    ProjectsPane(UiContext desk, Consumer<LocalDate> onDay) {
        super(8);
        this.desk = desk;
        this.onDay = onDay;
        chart = new ProjectChart(DateRange.of(desk.today()), List.of());
        view = Controls.named("projects-chart", new BarsView(desk, this));
        Label description = new Label();
        description
                .textProperty()
                .bind(view.description().map(text -> text.isEmpty() ? desk.say("projects.chartHint") : text));
        getChildren().addAll(Controls.growing(view), description);
    }

    /** From the month of a date. */
    static DateRange months(LocalDate date) {
        return new DateRange(
                date.withDayOfMonth(1), date.withDayOfMonth(1).plusMonths(3).minusDays(1));
    }

    void show(Unit unit, DateRange period) {
        chart = ProjectChart.of(unit, period, desk.words());
        view.show(Bars.over(
                desk.words(),
                unit,
                period,
                "",
                chart.lines().stream()
                        .map(line -> new Bars.Row(
                                line.head(),
                                line.opensGroup(),
                                line.bars().stream()
                                        .map(bar -> new Bars.Bar(
                                                bar.first(),
                                                bar.last(),
                                                bar.label(),
                                                line.sort() == ProjectChart.Sort.BOOKING
                                                        ? Bars.Look.HOLLOW
                                                        : Bars.Look.SOLID,
                                                bar.over() ? OVER : line.colour()))
                                        .toList(),
                                line.figure()))
                        .toList(),
                List.of()));
    }

    private DateRange days(int first, int last) {
        return new DateRange(chart.period().date(first), chart.period().date(last));
    }

    @Override
    public void picked(int row, int first, int last) {
        ProjectChart.Line line = chart.lines().get(row);
        if (line.sort() != ProjectChart.Sort.TASKS) {
            book(
                    desk,
                    line.booking(),
                    requireNonNullElse(line.booking(), new Booking(line.key(), 1, days(first, last), null, null)));
        } else if (line.key().isEmpty() || line.bars().isEmpty()) {
            onDay.accept(chart.period().date(first));
        } else {
            ProtocolForms.moveSeries(desk, line.key());
        }
    }

    @Override
    public String describe(int row, int first, int last) {
        if (row < 0) {
            return "";
        }
        ProjectChart.Line line = chart.lines().get(row);
        TaskBook book = TaskBook.of(desk.unit());
        return line.head().strip() + " · " + desk.words().dates().brief(days(first, last))
                + book.rooms().stream()
                        .filter(room -> line.sort() != ProjectChart.Sort.TASKS
                                && room.name().equals(line.key()))
                        .map(room -> " · "
                                + desk.say(
                                        "rooms.taken",
                                        Arrays.stream(book.taken(room, days(first, last)))
                                                .max()
                                                .orElse(0),
                                        room.places()))
                        .collect(joining());
    }

    /** Adds a booking, or changes the old one. */
    static void book(UiContext desk, @Nullable Booking old, Booking shown) {
        ComboBox<String> room = Controls.choice(
                "room",
                TaskBook.of(desk.unit()).rooms().stream().map(Room::name).toList(),
                shown.room(),
                each -> each);
        TextField places = Typed.field("places", String.valueOf(shown.places()));
        PeriodFields dates = new PeriodFields(desk.words(), shown.dates());
        ComboBox<String> project = KindFields.project(desk, shown.project());
        Form form = new Form(desk, desk.say("rooms.booking"))
                .width(620)
                .field(desk.say("rooms.room"), room)
                .field(desk.say("rooms.places"), Controls.row(places))
                .field(desk.say("form.from"), dates)
                .field(desk.say("tasks.project"), project);
        if (old != null) {
            form.ending(
                    "remove",
                    desk.say("tasks.remove"),
                    () -> desk.edit(unit -> TaskEdits.edit(
                            unit,
                            book -> book.withBookings(Lists.withoutIndex(
                                    book.bookings(), book.bookings().indexOf(old))))));
        }
        form.open(
                desk.say("form.apply"),
                () -> desk.edit(unit -> ProjectEdits.putBooking(
                        unit,
                        old,
                        new Booking(
                                room.getValue(),
                                ListForms.places(desk, places),
                                dates.period(),
                                KindFields.typed(project),
                                shown.series()))));
    }
}
