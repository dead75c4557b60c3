package org.roulement.ui.planning;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.roulement.app.PlanningEdits;
import org.roulement.calendar.PublicHolidays;
import org.roulement.model.Absence;
import org.roulement.model.Code;
import org.roulement.model.DateRange;
import org.roulement.model.Deviation;
import org.roulement.model.Lists;
import org.roulement.model.PersonId;
import org.roulement.model.Planning;
import org.roulement.model.Unit;
import org.roulement.rules.LawPack;
import org.roulement.rules.LoweredPlanning;
import org.roulement.rules.check.Finding;
import org.roulement.rules.check.PlanningCheck;
import org.roulement.rules.check.PlanningReport;
import org.roulement.rules.check.Quality;
import org.roulement.rules.check.Spot;
import org.roulement.solver.advice.Change;
import org.roulement.solver.advice.Reasons;
import org.roulement.solver.planning.PlanningProposal;
import org.roulement.text.AdviceWords;
import org.roulement.text.CodeWords;
import org.roulement.text.Words;
import org.roulement.ui.grid.At;
import org.roulement.ui.grid.GridModel;
import org.roulement.ui.kit.Desk;
import org.roulement.ui.kit.SolverRun;

/** The month view's state: the month's planning and what the checker says of it, or the same for a proposal. */
final class PlanningModel implements GridModel {
    private final Desk desk;
    private final SolverRun<PlanningProposal> run;
    private @Nullable PlanningCheck check;
    private @Nullable View view;
    private @Nullable Reasons reasons;

    /**
     * One state of the screen.
     *
     * @param shown the planning on the grid, which is the proposed one while there is a proposal
     * @param order the rank in the unit of each row's person
     */
    record View(Planning current, Planning shown, PlanningReport report, List<Integer> order) {
        Unit unit() {
            return shown.unit();
        }

        DateRange period() {
            return shown.period();
        }
    }

    PlanningModel(Desk desk, SolverRun<PlanningProposal> run) {
        this.desk = desk;
        this.run = run;
    }

    View view() {
        DateRange month = DateRange.of(desk.month().get());
        Unit unit = run.best().map(PlanningProposal::unit).orElse(desk.unit());
        if (view == null
                || !view.period().equals(month)
                || !view.unit().equals(unit)
                || !view.current().unit().equals(desk.unit())) {
            if (check == null || !check.period().equals(month)) {
                check = new PlanningCheck(new LoweredPlanning(unit, month));
            }
            reasons = null;
            view = new View(
                    Planning.of(desk.unit(), month), Planning.of(unit, month), check.check(unit), unit.ranksByTeam());
        }
        return view;
    }

    /** A finding about people takes their rows; one about a need takes those who are on its shift, or else the whole day. */
    List<At> cellsOf(Finding finding) {
        View now = view();
        List<At> cells = new ArrayList<>();
        List<LocalDate> dates = ((Spot.OnDates) finding.spot()).dates().datesIn(now.period());
        for (int row = 0; row < now.order().size(); row++) {
            if (finding.people().isEmpty()
                    || finding.people()
                            .contains(now.unit()
                                    .people()
                                    .get(now.order().get(row))
                                    .id())) {
                for (LocalDate date : dates) {
                    cells.add(new At(row, now.period().indexOf(date)));
                }
            }
        }
        List<At> onShift = Lists.without(cells, at -> !finding.breach().codes().contains(codeAt(at)));
        return finding.people().isEmpty() && !onShift.isEmpty() ? onShift : cells;
    }

    /** The ergonomic figures of the person on a row. */
    List<Quality.Figure> quality(int row) {
        int person = view().order().get(row);
        return requireNonNull(check).quality(person);
    }

    /** The month in view, less the days that are already past. */
    DateRange periodToAdapt() {
        DateRange month = view().period();
        return month.contains(desk.today()) ? new DateRange(desk.today(), month.last()) : month;
    }

    Set<PersonId> peopleOf(Set<At> cells) {
        return cells.stream().map(at -> day(at).person()).collect(Collectors.toSet());
    }

    /** The absence that a cell is part of. */
    Optional<Absence> absenceAt(At at) {
        PlanningEdits.Day day = day(at);
        return desk.unit().absences().stream()
                .filter(absence ->
                        absence.person().equals(day.person()) && absence.dates().contains(day.date()))
                .reduce((earlier, later) -> later);
    }

    LocalDate dateOf(At at) {
        return day(at).date();
    }

    private String why(At at, Code was) {
        Unit unit = view().unit();
        if (reasons == null) {
            reasons = new Reasons(unit, requireNonNull(check).lowered());
        }
        return desk.words()
                        .capitalised(new AdviceWords(desk.words(), unit)
                                .why(reasons, new Change(day(at).person(), dateOf(at), was, codeAt(at))))
                + ".";
    }

    /** The selection as an absence to start a form from. */
    Absence absenceFor(Set<At> cells) {
        PlanningEdits.Day first = day(cells.iterator().next());
        return new Absence(
                first.person(),
                cells.stream()
                        .map(at -> DateRange.of(day(at).date()))
                        .reduce(DateRange::spanning)
                        .orElseThrow(),
                Absence.ANNUAL_LEAVE);
    }

    @Override
    public List<Code> codes() {
        return desk.unit().codes();
    }

    @Override
    public Code codeAt(At at) {
        return view().shown().cell(view().order().get(at.row()), at.column()).code();
    }

    @Override
    public String describe(At at) {
        View now = view();
        Words words = desk.words();
        int person = now.order().get(at.row());
        LocalDate date = now.period().date(at.column());
        Planning.Cell cell = now.shown().cell(person, at.column());
        Code current = now.current().cell(person, at.column()).code();
        List<String> lines = new ArrayList<>();
        lines.add(now.unit().people().get(person).name() + " · " + words.dates().brief(date)
                + PublicHolidays.of(now.unit())
                        .on(date)
                        .map(day -> " (" + words.dates().holiday(day) + ")")
                        .orElse(""));
        if (!cell.employed()) {
            return lines.get(0) + "\n" + words.say("planning.notEmployed");
        }
        lines.add(CodeWords.described(words, now.unit(), cell.code()));
        String inCycle = CodeWords.name(words, now.unit(), cell.cycleCode());
        if (!current.equals(cell.code())) {
            lines.add(words.say("planning.proposedInstead", CodeWords.name(words, now.unit(), current)) + " "
                    + why(at, current));
        } else if (now.shown().departs(person, at.column())) {
            lines.add(
                    cell.changedBy() == Deviation.Author.HAND
                            ? words.say("planning.byHand", inCycle)
                            : words.say("planning.cycleHad", inCycle) + " " + why(at, cell.cycleCode()));
        } else if (now.unit().people().get(person).seats().on(date) == null) {
            lines.add(words.say("planning.noCycle"));
        } else {
            lines.add(cell.absent() ? words.say("planning.cycleHad", inCycle) : words.say("planning.asCycle"));
        }
        return String.join("\n", lines) + (cell.pinned() ? " " + words.say("grid.pinned") : "");
    }

    @Override
    public void write(Map<At, Code> codes) {
        if (run.allowsEdits()) {
            Map<PlanningEdits.Day, Code> days = codes.entrySet().stream()
                    .collect(Collectors.toMap(entry -> day(entry.getKey()), Map.Entry::getValue));
            Unit was = desk.unit();
            desk.tryEdit(unit -> PlanningEdits.write(unit, days));
            if (!was.deviations().equals(desk.unit().deviations())
                    && PlanningEdits.isShortNotice(was, days.keySet(), ZonedDateTime.now(was.zone()))) {
                desk.dialogs()
                        .tell(desk.say(
                                "planning.shortNotice", LawPack.noticeOf(was).orElseThrow()));
            }
        }
    }

    @Override
    public void erase(Set<At> cells) {
        if (run.allowsEdits()) {
            desk.tryEdit(unit ->
                    PlanningEdits.erase(unit, cells.stream().map(this::day).collect(Collectors.toSet())));
        }
    }

    @Override
    public void pin(Set<At> cells) {
        if (run.allowsEdits()) {
            desk.tryEdit(unit ->
                    PlanningEdits.pin(unit, cells.stream().map(this::day).collect(Collectors.toSet())));
        }
    }

    @Override
    public boolean rowsFollowOn() {
        return false;
    }

    private PlanningEdits.Day day(At at) {
        View now = view();
        return new PlanningEdits.Day(
                now.unit().people().get(now.order().get(at.row())).id(),
                now.period().date(at.column()));
    }
}
