package org.roulement.core.rules;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.roulement.core.base.Code;
import org.roulement.core.base.Dated;
import org.roulement.core.base.PersonId;
import org.roulement.core.base.Validity;
import org.roulement.core.rules.catalogue.Catalogue;
import org.roulement.core.rules.data.Force;
import org.roulement.core.rules.data.Priority;
import org.roulement.core.rules.data.Rule;
import org.roulement.core.rules.data.Scope;
import org.roulement.core.rules.data.Term;
import org.roulement.core.rules.kind.Lowering;
import org.roulement.core.rules.kind.RuleKind;
import org.roulement.core.rules.kind.Subject;
import org.roulement.core.rules.time.Timeline;
import org.roulement.core.team.Person;
import org.roulement.core.team.WorkingTime;
import org.roulement.core.unit.Unit;

/** A rule in force in a unit, whether the law, the manager or the team list lays it down. */
public record Provision(Source source, Rule rule, RuleKind kind, Severity severity) {
    /** How many wishes of low priority one of normal priority outweighs. */
    private static final int NORMAL_WEIGHT = 10;

    public static List<Provision> onCycles(Unit unit) {
        return Stream.concat(
                        all(unit, LawPack.Article::onCycles).stream()
                                .filter(provision -> Catalogue.suitsCycles(provision.rule)),
                        unit.cycles().stream()
                                .flatMap(cycle -> CycleTerms.of(unit, cycle).stream())
                                .map(rule -> of(new Source.Team(), rule, Severity.BINDING)))
                .toList();
    }

    public static List<Provision> onPlannings(Unit unit) {
        return Stream.concat(
                        all(unit, LawPack.Article::onPlannings).stream(),
                        unit.people().stream().flatMap(Provision::daysOff))
                .toList();
    }

    /** A cycle needs no such rule: its people follow it less their days off. */
    private static Stream<Provision> daysOff(Person person) {
        Dated<List<DayOfWeek>> off =
                person.contract().time().map(WorkingTime::daysOff).tidied();
        List<LocalDate> dates = off.changes().stream().map(Dated.Change::from).toList();
        List<List<DayOfWeek>> days = off.values().toList();
        return IntStream.range(0, days.size())
                .filter(index -> !days.get(index).isEmpty())
                .mapToObj(index -> of(
                        new Source.Team(),
                        Catalogue.AVAILABILITY
                                .blank()
                                .withForce(Force.NEVER)
                                .withCodes("of", Term.Codes.WORK)
                                .with("weekdays", new Term.Weekdays(days.get(index)))
                                .withScope(Scope.of(List.of(person.id())))
                                .withDates(new Validity(
                                        index == 0 ? null : dates.get(index - 1),
                                        index == dates.size()
                                                ? null
                                                : dates.get(index).minusDays(1))),
                        Severity.BINDING));
    }

    private static List<Provision> all(Unit unit, Predicate<LawPack.Article> applies) {
        List<Provision> provisions = new ArrayList<>();
        LawPack.inForce(unit).stream()
                .filter(applies)
                .forEach(article -> provisions.add(of(new Source.Law(article), article.rule(), article.severity())));
        IntStream.range(0, unit.rules().size())
                .filter(index -> unit.rules().get(index).enabled())
                .forEach(index -> provisions.add(own(index, unit.rules().get(index))));
        Map<List<String>, List<PersonId>> byShifts = new LinkedHashMap<>();
        for (Person person : unit.people()) {
            if (person.shifts() != null) {
                byShifts.computeIfAbsent(
                                person.shifts().stream().map(Code::value).toList(), shifts -> new ArrayList<>())
                        .add(person.id());
            }
        }
        byShifts.forEach((shifts, people) -> provisions.add(of(
                new Source.Team(),
                Catalogue.ONLY.blank().with("of", new Term.Codes(shifts)).withScope(Scope.of(people)),
                Severity.BINDING)));
        return provisions;
    }

    public static Provision own(int index, Rule rule) {
        return of(new Source.Own(index, rule), rule, rule.force().binds() ? Severity.BINDING : Severity.WISH);
    }

    private static Provision of(Source source, Rule rule, Severity severity) {
        return new Provision(source, rule, Catalogue.kindOf(rule), severity);
    }

    public boolean isBinding() {
        return severity == Severity.BINDING;
    }

    public boolean isOnTeam() {
        return kind.reads() == RuleKind.Reads.TEAM;
    }

    /** Which total a breach of it goes to, if any. */
    public Optional<Cost.Part> part() {
        return switch (severity) {
            case BINDING -> Optional.of(Cost.Part.BREACH);
            case WISH -> Optional.of(rule.priority() == Priority.HIGH ? Cost.Part.PRESSING : Cost.Part.WISHES);
            case GAP, NOTICE -> Optional.empty();
        };
    }

    /** What each unit of a breach adds to that total. */
    public int weight() {
        return kind.unitCost(rule)
                * (severity == Severity.WISH && rule.priority() == Priority.NORMAL ? NORMAL_WEIGHT : 1);
    }

    public Lowered lowered(Unit unit, Timeline timeline, List<Subject> subjects) {
        Lowering lowering = new Lowering(unit, rule, timeline, subjects);
        kind.lower(rule, lowering);
        return new Lowered(this, lowering.clauses(), lowering.teamClauses());
    }
}
