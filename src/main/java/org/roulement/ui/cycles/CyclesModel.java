package org.roulement.ui.cycles;

import static java.util.Objects.requireNonNull;

import java.time.DayOfWeek;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.roulement.app.CycleEdits;
import org.roulement.model.Code;
import org.roulement.model.Cycle;
import org.roulement.model.DateRange;
import org.roulement.model.Need;
import org.roulement.model.Person;
import org.roulement.model.Unit;
import org.roulement.rules.Covers;
import org.roulement.rules.Source;
import org.roulement.rules.check.CycleCheck;
import org.roulement.rules.check.CycleFigures;
import org.roulement.rules.check.CycleReport;
import org.roulement.rules.check.Finding;
import org.roulement.rules.check.Spot;
import org.roulement.solver.Explanation;
import org.roulement.solver.Outcome;
import org.roulement.solver.cycle.CycleGenerator;
import org.roulement.solver.cycle.CycleProposal;
import org.roulement.text.CodeWords;
import org.roulement.ui.grid.At;
import org.roulement.ui.grid.GridModel;
import org.roulement.ui.kit.Desk;
import org.roulement.ui.kit.SolverRun;

/** The cycle designer's state: which cycle is in view, what the checker says of it, and any proposal for it. */
final class CyclesModel implements GridModel {
    static final Duration USUAL_TIME = Duration.ofSeconds(30);
    static final Duration LONG_TIME = Duration.ofMinutes(3);

    private static final Duration FAR_FROM_CONTRACT = Duration.ofHours(3);

    private final Desk desk;
    private final SolverRun<CycleProposal> run;
    private String chosen = "";
    private @Nullable Unit asked;

    CyclesModel(Desk desk, Runnable onChange) {
        this.desk = desk;
        run = new SolverRun<>(desk, onChange);
    }

    SolverRun<CycleProposal> run() {
        return run;
    }

    /** The proposed unit while there is one, else the real one. */
    Unit shown() {
        return run.best().map(CycleProposal::unit).orElse(desk.unit());
    }

    CycleReport report() {
        return run.best().map(CycleProposal::report).orElseGet(() -> CycleCheck.of(desk.unit()));
    }

    /** Needs the unit to have a cycle. */
    Cycle cycle() {
        return shown().cycle(chosen).orElseGet(() -> shown().cycles().get(0));
    }

    void choose(String name) {
        chosen = name;
    }

    /** Whether a need is this cycle's business: one of its people could meet it, or no other cycle's could. */
    boolean concerns(Need need) {
        Cycle cycle = cycle();
        List<Person> able = shown().people().stream()
                .filter(person -> person.seat() != null && Covers.canMeet(shown(), person, need))
                .toList();
        return able.isEmpty()
                || able.stream().anyMatch(person -> person.follows(cycle))
                || cycle.days().stream().anyMatch(need::isFor);
    }

    /** None for a cycle that is still blank, where every need would be an alert. */
    List<Finding> findings(CycleReport report) {
        Cycle cycle = cycle();
        return report.findings().stream()
                .filter(finding -> cycle.isDesigned()
                        && (finding.source() instanceof Source.Demand demand
                                ? concerns(demand.need())
                                : finding.spot() instanceof Spot.OnCycle on
                                        ? on.cycle().equals(cycle.name())
                                        : !about(finding).isEmpty()))
                .toList();
    }

    /** The people of this cycle whom a finding on several people is about. */
    private List<Person> about(Finding finding) {
        return shown().membersOf(cycle()).stream()
                .filter(person -> person.line() != null
                        && (finding.people().isEmpty()
                                ? finding.source() instanceof Source.Own own
                                        && own.rule().concerns(person)
                                : finding.people().contains(person.id())))
                .toList();
    }

    List<At> cellsOf(Finding finding) {
        Cycle cycle = cycle();
        if (finding.spot() instanceof Spot.OnDates lived) {
            // Its dates count from the unit's start, when each person is on their line.
            DateRange fromStart = DateRange.of(shown().start());
            return cells(about(finding).stream()
                    .flatMapToInt(person -> lived.dates().dates().stream()
                            .mapToInt(date -> (fromStart.indexOf(date) + 7 * (requireNonNull(person.line()) - 1))
                                    % cycle.length())));
        }
        IntStream days = finding.spot() instanceof Spot.OnCycle on
                ? IntStream.range(on.first(), on.first() + Math.min(on.length(), cycle.length()))
                        .map(day -> day % cycle.length())
                : IntStream.range(0, cycle.weeks())
                        .map(week -> 7 * week
                                + ((Spot.OnWeekday) finding.spot()).day().getValue()
                                - 1);
        return cells(days);
    }

    static List<At> cells(IntStream days) {
        return days.mapToObj(day -> new At(day / 7, day % 7)).toList();
    }

    /** Why the last search found that no cycle exists, if it did. */
    Optional<Explanation> whyNot() {
        return run.outcome()
                .flatMap(outcome -> outcome instanceof Outcome.Impossible<CycleProposal> impossible
                        ? Optional.of(impossible.why())
                        : Optional.empty());
    }

    /** The unit as the last search was given it. */
    Unit asked() {
        return requireNonNull(asked);
    }

    /** Makes the change, as one undo step, and designs the cycle with it. */
    void apply(Explanation.Remedy remedy) {
        desk.attempt(() -> {
            desk.edit(unit -> CycleEdits.remedied(unit, remedy, desk.words()));
            generate(USUAL_TIME);
        });
    }

    /** Designs the cycle in view afresh, together with any other that is still to design. */
    void generate(Duration limit) {
        Unit unit = desk.unit();
        Cycle cycle = unit.cycle(cycle().name()).orElseThrow();
        if (unit.membersOf(cycle).isEmpty() || unit.usualNeeds().isEmpty()) {
            desk.dialogs()
                    .warn(desk.say(unit.membersOf(cycle).isEmpty() ? "cycles.needsPeople" : "cycles.needsDemand"));
            return;
        }
        Unit request = CycleEdits.cleared(unit, cycle);
        asked = request;
        run.start(limit, (search, listener) -> CycleGenerator.generate(request, search, listener));
    }

    /** What to say above the grid, if anything: that the cycle is blank, or that its hours are far from its people's contracts. */
    String advice(Duration averageWeek) {
        if (!cycle().isDesigned()) {
            return run.isIdle() ? desk.say("cycles.blank") : "";
        }
        Duration due = Duration.ofMinutes(Math.round(shown().membersOf(cycle()).stream()
                .mapToDouble(person -> person.contract().weeklyMinutes(shown().accounting()))
                .average()
                .orElse((double) averageWeek.toMinutes())));
        return averageWeek.minus(due).abs().compareTo(FAR_FROM_CONTRACT) > 0
                ? desk.say("cycles.offContract", averageWeek, due)
                : "";
    }

    String proposalFigures() {
        return run.best()
                .map(proposal -> {
                    String figures = desk.say(
                            "cycles.proposal",
                            CycleFigures.of(proposal.unit(), cycle()).weekendsOff(),
                            cycle().weeks(),
                            proposal.report().belowTarget() == 0
                                    ? desk.say("cycles.allCovered")
                                    : desk.say(
                                            "cycles.belowTarget",
                                            proposal.report().belowTarget(),
                                            proposal.report().weeks()));
                    return proposal.designed().size() < 2
                            ? figures
                            : figures + " "
                                    + desk.say("cycles.together", desk.words().list(proposal.designed(), "list.and"));
                })
                .orElse("");
    }

    @Override
    public List<Code> codes() {
        return desk.unit().workCodes();
    }

    @Override
    public Code codeAt(At at) {
        return cycle().codeAt(day(at));
    }

    @Override
    public String describe(At at) {
        return desk.words().capitalised(desk.say("spot.day", at.row() + 1, DayOfWeek.MONDAY.plus(at.column()))) + "\n"
                + CodeWords.described(desk.words(), shown(), codeAt(at));
    }

    @Override
    public void write(Map<At, Code> codes) {
        if (run.allowsEdits()) {
            Map<Integer, Code> byDay = codes.entrySet().stream()
                    .collect(Collectors.toMap(entry -> day(entry.getKey()), Map.Entry::getValue));
            desk.tryEdit(unit -> CycleEdits.draw(unit, cycle(), byDay));
        }
    }

    @Override
    public void erase(Set<At> cells) {
        write(cells.stream().collect(Collectors.toMap(at -> at, at -> Code.REST)));
    }

    @Override
    public boolean rowsFollowOn() {
        return true;
    }

    private static int day(At at) {
        return 7 * at.row() + at.column();
    }
}
