package org.roulement.planning.ui;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.roulement.core.accounts.Counts;
import org.roulement.core.base.DateRange;
import org.roulement.core.base.Lists;
import org.roulement.core.base.Message;
import org.roulement.core.base.PersonId;
import org.roulement.core.day.Day;
import org.roulement.core.day.Planning;
import org.roulement.core.day.Published;
import org.roulement.core.day.Touched;
import org.roulement.core.entry.PersonDay;
import org.roulement.core.rules.Holders;
import org.roulement.core.rules.Source;
import org.roulement.core.rules.check.Finding;
import org.roulement.core.rules.check.PlanningReport;
import org.roulement.core.rules.check.Spot;
import org.roulement.core.team.Person;
import org.roulement.core.unit.Unit;
import org.roulement.shell.ui.grid.At;

/** One state of the screen: a planning, what the checker says of it, and where each of its days lies on the sheet. */
final class Picture {
    /** A person's rank in the unit, and a day's in the period. */
    record DayOf(int person, int day) {}

    /** The planning that is shown, and the one that it would replace if it is a proposal. */
    final Planning shown;

    final Planning current;
    final PlanningReport report;
    final Published published;
    /** The ranks of the people in view. */
    final List<Integer> order;
    /** Whether it is one person's year, with a row for each month. */
    final boolean byMonth;

    private final Map<Integer, Integer> rows = new HashMap<>();
    private final Map<PersonId, Integer> ranks;
    private final Map<PersonId, List<Double>> figures = new HashMap<>();

    private @Nullable Holders holders;

    /** Keeps the counters that an earlier picture had worked out, for those whose days are the same. */
    Picture(
            Planning shown,
            Planning current,
            PlanningReport report,
            Published published,
            List<Integer> order,
            boolean byMonth,
            @Nullable Picture earlier) {
        this.shown = shown;
        this.current = current;
        this.report = report;
        this.published = published;
        this.order = order;
        this.byMonth = byMonth;
        ranks = shown.unit().ranks();
        order.forEach(rank -> rows.put(rank, rows.size()));
        if (earlier != null && earlier.period().equals(shown.period())) {
            Touched.people(earlier.unit(), shown.unit()).ifPresent(touched -> {
                figures.putAll(earlier.figures);
                figures.keySet().removeAll(touched);
            });
        }
    }

    Unit unit() {
        return shown.unit();
    }

    DateRange period() {
        return shown.period();
    }

    Person person(int rank) {
        return unit().people().get(rank);
    }

    Day cell(DayOf day) {
        return shown.day(day.person(), day.day());
    }

    /** Whether a proposal changes what a cell shows. */
    boolean isProposed(DayOf day) {
        Day now = current.day(day.person(), day.day());
        return !now.equals(cell(day))
                && (now.unplanned() != cell(day).unplanned()
                        || !now.label().equals(cell(day).label()));
    }

    /** Whether two people have the same job, the same cycle and the same crew. */
    boolean areTeamMates(int one, int other) {
        return person(one).job().equals(person(other).job())
                && Objects.equals(person(one).cycle(), person(other).cycle())
                && unit().crewOf(person(one).seat())
                        .equals(unit().crewOf(person(other).seat()));
    }

    PersonDay dated(DayOf day) {
        return new PersonDay(person(day.person()).id(), period().date(day.day()));
    }

    /** One for each of the unit's counters. */
    List<Double> figures(int rank) {
        return figures.computeIfAbsent(
                person(rank).id(),
                first -> unit().counters().stream()
                        .map(new Counts(shown, rank)::of)
                        .toList());
    }

    /** Nothing for 30 February, or for a cell that a smaller sheet does not have. */
    Optional<DayOf> dayAt(At at) {
        if (!byMonth) {
            return at.row() < order.size() && at.column() < period().length()
                    ? Optional.of(new DayOf(order.get(at.row()), at.column()))
                    : Optional.empty();
        }
        YearMonth month = YearMonth.from(period().first()).plusMonths(at.row());
        return at.row() < 12 && month.isValidDay(at.column() + 1)
                ? Optional.of(new DayOf(order.get(0), period().indexOf(month.atDay(at.column() + 1))))
                : Optional.empty();
    }

    At at(int rank, LocalDate date) {
        return byMonth
                ? new At(date.getMonthValue() - 1, date.getDayOfMonth() - 1)
                : new At(requireNonNull(rows.get(rank)), period().indexOf(date));
    }

    /** Those about the people in view, and those about nobody unless only one person is. */
    List<Finding> findings() {
        return report.findings().stream()
                .filter(finding -> finding.people().isEmpty()
                        ? !byMonth
                        : finding.people().stream().map(ranks::get).anyMatch(rows::containsKey))
                .toList();
    }

    /**
     * A finding about people takes their rows; one about a need takes those who are on its shift, or else the whole
     * day.
     */
    List<At> cellsOf(Finding finding) {
        List<LocalDate> dates = ((Spot.OnDates) finding.spot()).dates().datesIn(period());
        List<Integer> people = finding.people().isEmpty()
                ? concerned(finding)
                : finding.people().stream()
                        .map(id -> requireNonNull(ranks.get(id)))
                        .filter(rows::containsKey)
                        .toList();
        List<At> cells = people.stream()
                .flatMap(rank -> dates.stream().map(date -> at(rank, date)))
                .toList();
        List<At> onShift = !finding.people().isEmpty()
                ? List.of()
                : Lists.without(
                        cells,
                        at -> cell(dayAt(at).orElseThrow())
                                .codes()
                                .codes()
                                .noneMatch(finding.breach().codes()::contains));
        return onShift.isEmpty() ? cells : onShift;
    }

    /** A need for a skill is about those in view who have it, if any do. */
    private List<Integer> concerned(Finding finding) {
        List<Integer> able = Lists.without(
                order,
                rank -> finding.source() instanceof Source.Demand demand
                        && !unit().qualifies(
                                        person(rank), demand.need().subject().skill(), null));
        return able.isEmpty() ? order : able;
    }

    /** Why no one is in view. */
    Message whyEmpty() {
        return Message.of(
                unit().people().stream()
                                .anyMatch(person -> person.contract()
                                        .dates()
                                        .within(period())
                                        .isPresent())
                        ? "view.nobody"
                        : "view.noContract");
    }

    Optional<String> role(DayOf day) {
        if (holders == null) {
            holders = Holders.of(unit(), period());
        }
        PersonDay dated = dated(day);
        return holders.role(dated.person(), dated.date());
    }
}
