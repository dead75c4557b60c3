package org.roulement.cycles.ui;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.roulement.core.base.Lists;
import org.roulement.core.base.PersonId;
import org.roulement.core.edit.CycleEdits;
import org.roulement.core.edit.Reach;
import org.roulement.core.rules.check.Absorption;
import org.roulement.core.rules.check.CycleCheck;
import org.roulement.core.rules.check.CycleReport;
import org.roulement.core.team.Person;
import org.roulement.core.unit.Unit;
import org.roulement.core.work.Cycle;
import org.roulement.cycles.Candidate;
import org.roulement.cycles.Drafts;
import org.roulement.cycles.OwnRests;
import org.roulement.cycles.RemedyEdits;
import org.roulement.cycles.search.Alternatives;
import org.roulement.cycles.search.Choice;
import org.roulement.cycles.search.CycleGenerator;
import org.roulement.cycles.search.CycleProposal;
import org.roulement.cycles.search.CycleRequest;
import org.roulement.cycles.search.LengthSearch;
import org.roulement.cycles.search.Refit;
import org.roulement.engine.Explanation;
import org.roulement.engine.Outcome;
import org.roulement.shell.ui.kit.SolverRun;
import org.roulement.shell.ui.kit.UiContext;

/** The cycle designer's state: which cycle is in view, any proposal or comparison for it, and what the checker says. */
final class CyclesModel {
    private static final Duration USUAL_TIME = Duration.ofSeconds(30);
    private static final Duration LONG_TIME = Duration.ofMinutes(3);

    /** What can be asked of the generator. */
    enum Job {
        DESIGN,
        MEND,
        MEND_WISHES_TOO,
        COMPARE,
        CHOOSE_LENGTH,
        FIT
    }

    /** One state of the screen. Its unit is the proposed one while there is a proposal. */
    record View(
            Unit unit,
            Cycle cycle,
            CycleReport report,
            CycleAlerts alerts,
            Absorption absorption,
            List<Refit.Due> due) {
        Folding folding() {
            return Folding.of(unit, cycle);
        }
    }

    private final UiContext desk;
    private final SolverRun<CycleProposal> run;
    private final SolverRun<List<Choice>> comparison;
    private String chosen = "";
    private Job job = Job.DESIGN;
    private @Nullable Unit asked;
    private @Nullable View view;
    private @Nullable PersonId whose;
    private List<Refit.Due> fitted = List.of();
    final Shortlist shortlist;
    private final Runnable onChange;

    CyclesModel(UiContext desk, Runnable onChange) {
        this.desk = desk;
        run = new SolverRun<>(desk, onChange);
        comparison = new SolverRun<>(desk, onChange);
        shortlist = new Shortlist(desk, this);
        this.onChange = onChange;
        chosen = desk.newestCycle();
        desk.unitProperty()
                .addListener((property, old, unit) ->
                        chosen = unit.cycles().size() > old.cycles().size() && !shortlist.isOpen()
                                ? desk.newestCycle()
                                : chosen);
    }

    SolverRun<CycleProposal> run() {
        return run;
    }

    SolverRun<List<Choice>> comparison() {
        return comparison;
    }

    /** Needs the unit to have a cycle. */
    View view() {
        Unit unit = run.best().map(CycleProposal::unit).orElse(desk.unit());
        Cycle cycle = unit.cycle(stored().name()).orElseThrow();
        if (view == null || !view.cycle().equals(cycle) || !view.unit().equals(unit)) {
            CycleReport report =
                    run.best().map(CycleProposal::report).orElseGet(() -> CycleCheck.of(Drafts.live(unit, cycle)));
            view = new View(
                    unit,
                    cycle,
                    report,
                    new CycleAlerts(unit, cycle, report),
                    Absorption.of(unit, cycle),
                    Lists.without(
                            Refit.due(unit, firstOpenDay(desk)),
                            due -> !due.cycle().equals(cycle.name())));
        }
        return view;
    }

    /** The cycle in view, as the unit has it. */
    Cycle stored() {
        Unit unit = desk.unit();
        return unit.cycle(chosen)
                .orElseGet(() -> unit.liveCycles().stream()
                        .findFirst()
                        .orElse(unit.cycles().get(0)));
    }

    void choose(String name) {
        if (!name.equals(stored().name())) {
            shortlist.close();
            desk.forgetAnswer();
        }
        chosen = name;
    }

    /** Changes the cycle in view as one undo step, unless a proposal is waiting. */
    void edit(BiFunction<Unit, Cycle, Unit> change) {
        if (run.allowsEdits()) {
            desk.attempt(() -> desk.edit(stored().name(), unit -> change.apply(unit, stored())));
        }
    }

    boolean isBusy() {
        return run.isRunning() || comparison.isRunning();
    }

    boolean choosesLength() {
        return job == Job.CHOOSE_LENGTH;
    }

    boolean mends() {
        return job == Job.MEND || job == Job.MEND_WISHES_TOO || fits();
    }

    boolean fits() {
        return job == Job.FIT;
    }

    /** Those whose days the proposal fits. */
    List<Refit.Due> fitted() {
        return fitted;
    }

    /** The first day that is neither past, published nor closed. */
    static LocalDate firstOpenDay(UiContext desk) {
        return Reach.settledUntil(desk.unit(), desk.today()).plusDays(1);
    }

    /** The person whose own days the grid shows, if it shows someone's. */
    Optional<Person> person() {
        return Optional.ofNullable(whose)
                .flatMap(view().unit()::person)
                .filter(person ->
                        person.follows(view().cycle()) && view().cycle().isDesigned());
    }

    void show(@Nullable PersonId person) {
        whose = person;
        onChange.run();
    }

    /** Proposes other days for some people, and shows the first of them. */
    void fit(List<Refit.Due> due) {
        Unit unit = desk.unit();
        LocalDate from = firstOpenDay(desk);
        close();
        job = Job.FIT;
        fitted = due;
        whose = due.get(0).person();
        run.start(
                USUAL_TIME,
                (search, listener) -> new Outcome.Best<>(OwnRests.added(
                        Refit.of(
                                unit,
                                each -> due.stream()
                                        .anyMatch(asked -> asked.person().equals(each.person())),
                                from,
                                search),
                        desk.words())));
    }

    /** Why the last search found that no cycle exists, if it did. */
    Optional<Explanation> whyNot() {
        return Stream.<Outcome<?>>concat(run.outcome().stream(), comparison.outcome().stream())
                .flatMap(outcome -> outcome instanceof Outcome.Impossible<?> impossible
                        ? Stream.of(impossible.why())
                        : Stream.empty())
                .findFirst();
    }

    /** The unit as the last search was given it. */
    Unit asked() {
        return requireNonNull(asked);
    }

    /** Makes the change, as one undo step, and tries again with it. */
    void apply(Explanation.Remedy remedy) {
        desk.attempt(() -> {
            desk.edit(unit -> RemedyEdits.remedied(unit, remedy, desk.words()));
            start(job);
        });
    }

    /** Works on the cycle in view, together with any other that is still to design. */
    void start(Job next) {
        start(next, USUAL_TIME);
    }

    void searchLonger() {
        start(job, LONG_TIME);
    }

    private void start(Job next, Duration limit) {
        Unit unit = desk.unit();
        Cycle cycle = stored();
        if (next == Job.COMPARE
                && (unit.membersOf(cycle).isEmpty() || unit.usualNeeds().isEmpty())) {
            close();
            job = next;
            shortlist.open();
            onChange.run();
            return;
        }
        if (unit.membersOf(cycle).isEmpty() || unit.usualNeeds().isEmpty()) {
            desk.dialogs()
                    .warn(desk.say(unit.membersOf(cycle).isEmpty() ? "cycles.needsPeople" : "cycles.needsDemand"));
            return;
        }
        close();
        job = next;
        whose = null;
        CycleRequest request = mends()
                ? CycleRequest.mend(unit, List.of(cycle), next == Job.MEND_WISHES_TOO)
                : CycleRequest.design(CycleEdits.cleared(unit, cycle));
        asked = request.unit();
        if (next == Job.COMPARE || next == Job.CHOOSE_LENGTH) {
            shortlist.open();
        }
        switch (next) {
            case COMPARE ->
                comparison.start(
                        limit, (search, listener) -> Alternatives.of(request.unit(), cycle.name(), search, listener));
            case CHOOSE_LENGTH ->
                comparison.start(
                        limit, (search, listener) -> LengthSearch.of(request.unit(), cycle.name(), search, listener));
            default ->
                run.start(
                        limit,
                        (search, listener) -> CycleGenerator.generate(
                                        request,
                                        search,
                                        proposal -> listener.accept(OwnRests.added(proposal, desk.words())))
                                .map(proposal -> OwnRests.added(proposal, desk.words())));
        }
    }

    /** Makes one of the compared cycles the proposal. Dropping it returns to the comparison. */
    void pick(Candidate candidate) {
        comparison.stop();
        whose = null;
        run.hold(OwnRests.added(candidate.proposal(), desk.words()));
    }

    /** Stores what a proposal leads to, as one undo step. Throws {@link BadInput}. */
    void accept(Function<CycleProposal, Unit> result) {
        run.store(result);
        shortlist.close();
    }

    /** The same, once the proposal has been given its date. */
    void acceptAsDated(Unit result) {
        run.store(proposal -> result, desk::editAsDated);
        shortlist.close();
    }

    void close() {
        run.drop();
        shortlist.close();
    }
}
