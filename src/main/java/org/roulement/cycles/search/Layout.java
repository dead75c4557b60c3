package org.roulement.cycles.search;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.roulement.core.base.PersonId;
import org.roulement.core.rules.Cover;
import org.roulement.core.rules.Lowered;
import org.roulement.core.rules.LoweredCycle;
import org.roulement.core.rules.kind.RuleKind;
import org.roulement.core.rules.primitive.Bounds;
import org.roulement.core.rules.primitive.Joint;
import org.roulement.core.rules.primitive.Pattern;
import org.roulement.core.rules.primitive.Primitive;
import org.roulement.core.rules.primitive.Sum;
import org.roulement.core.rules.primitive.Tally;
import org.roulement.core.team.Person;
import org.roulement.core.team.Seat;
import org.roulement.core.unit.Unit;
import org.roulement.core.work.Need;
import org.roulement.engine.Charge;

/**
 * The cycles to design laid end to end in one row, with everyone on a given line. Then all that is asked of them, cover
 * included, is charges on that row: the form that the flows and the annealing work on. Only fair shares are left out.
 */
final class Layout {
    final CycleProblem problem;
    final long[] domains;
    private final Map<PersonId, Integer> lines;
    private final int[] lineOf;

    Layout(CycleProblem problem, Map<PersonId, Integer> lines) {
        this.problem = problem;
        this.lines = lines;
        domains = problem.specs.stream()
                .flatMapToLong(spec -> Arrays.stream(spec.domains()))
                .toArray();
        lineOf = problem.unit.people().stream()
                .mapToInt(person -> lines.getOrDefault(person.id(), 0))
                .toArray();
    }

    /** With those who have no line spaced evenly, or else at random. */
    static Layout dealt(CycleProblem problem, @Nullable Random random) {
        Map<PersonId, Integer> lines = new HashMap<>();
        problem.specs.forEach(spec -> lines.putAll(spec.quotas.dealt(random)));
        return new Layout(problem, lines);
    }

    /** With everyone on the line that they have in a proposal. */
    static Layout as(CycleProblem problem, Unit designed) {
        return new Layout(
                problem,
                designed.people().stream()
                        .filter(person -> problem.specs.stream().anyMatch(spec -> person.follows(spec.cycle)))
                        .collect(Collectors.toMap(Person::id, person -> requireNonNull(person.line()))));
    }

    /** The charges in the accounts of some objectives, rule by rule. */
    List<List<Charge>> charges(Collection<Objective> objectives) {
        return Stream.concat(apartFromCover(objectives).stream(), covers(objectives).stream())
                .toList();
    }

    List<List<Charge>> apartFromCover(Collection<Objective> objectives) {
        List<List<Charge>> rules = new ArrayList<>();
        for (int index = 0; index < problem.specs.size(); index++) {
            int start = problem.start(index);
            own(problem.specs.get(index), objectives)
                    .forEach(rule -> rules.add(
                            start == 0
                                    ? rule
                                    : rule.stream()
                                            .map(charge -> charge.mapped(cell -> start + cell))
                                            .toList()));
        }
        if (objectives.contains(Objective.SPARE)) {
            rules.add(problem.spare());
        }
        for (Lowered rule : problem.lived.teamRules()) {
            objectiveOf(rule, objectives)
                    .ifPresent(objective -> rules.add(rule.teamClauses().stream()
                            .flatMap(clause -> clause.primitive() instanceof Joint joint
                                            && !problem.isBeyondReach(joint)
                                    ? Stream.of(objective.charge(
                                            tally(joint), rule.provision().weight()))
                                    : Stream.empty())
                            .toList()));
        }
        return rules;
    }

    private static Optional<Objective> objectiveOf(Lowered rule, Collection<Objective> objectives) {
        return rule.provision().part().map(Objective::of).filter(objectives::contains);
    }

    private List<List<Charge>> own(CycleSpec spec, Collection<Objective> objectives) {
        List<List<Charge>> rules = new ArrayList<>(List.of(spec.differences()));
        for (Course course : spec.courses) {
            LoweredCycle seated = new LoweredCycle(
                    spec.cycle,
                    spec.lowered.timeline(),
                    course.lowered.members().stream()
                            .map(person -> person.withSeat(new Seat(spec.cycle.name(), lines.get(person.id()))))
                            .toList(),
                    course.lowered.rules());
            for (Lowered rule : seated.rules()) {
                objectiveOf(rule, objectives)
                        .ifPresent(objective -> rules.add(Stream.concat(
                                        seated.turns().stream()
                                                .flatMap(turn -> seated.lived(rule, turn).clauses().stream()
                                                        .map(clause -> course.onCells(clause.primitive(), turn))),
                                        course.acrossYears(rule.provision()).stream())
                                .map(primitive -> objective.charge(
                                        primitive,
                                        objective == Objective.BINDING
                                                ? weightOf(primitive)
                                                : rule.provision().weight()))
                                .toList()));
            }
        }
        if (objectives.size() > 1) {
            spec.goals().stream()
                    .filter(advice -> !advice.isEmpty()
                            && objectives.contains(
                                    Objective.ALL.get(advice.get(0).account())))
                    .forEach(rules::add);
        }
        return rules;
    }

    /** A binding sum of minutes weighs 1 for each, and any other fault as much as an hour. */
    private static int weightOf(Primitive primitive) {
        return primitive instanceof Sum sum && IntStream.range(0, sum.size()).anyMatch(i -> sum.weight(i, 0) > 1)
                ? 1
                : RuleKind.ONE_TIME;
    }

    private int cell(int person, int day) {
        return problem.cell(person, lineOf[person], day);
    }

    /**
     * When every line is equally filled, each week gives the same sums again: they are counted once, and weigh more.
     */
    List<List<Charge>> covers(Collection<Objective> objectives) {
        Map<Need, Map<Sum, Integer>> binding = new LinkedHashMap<>();
        Map<Need, Map<Sum, Integer>> wanted = new LinkedHashMap<>();
        Map<Sum, Integer> absorbing = new LinkedHashMap<>();
        for (Cover cover : problem.covers) {
            // Spare people of a higher grade stand in, so a grade and all those above it meet their needs together.
            List<Cover> grades =
                    Stream.iterate(cover, Objects::nonNull, Cover::above).toList();
            int owed = grades.stream()
                    .mapToInt(grade -> grade.least() - grade.own(problem.existing))
                    .sum();
            Map<Sum, Integer> bounds = binding.computeIfAbsent(cover.need(), need -> new LinkedHashMap<>());
            int room = problem.most(cover) - cover.own(problem.existing);
            bounds.put(
                    count(grades, Bounds.between(Math.max(0, owed), grades.size() == 1 ? room : Bounds.UNLIMITED)), 1);
            if (grades.size() > 1) {
                bounds.put(count(List.of(cover), Bounds.atMost(room)), 1);
            }
            if (objectives.contains(Objective.COVER) && cover.wanted() > cover.least()) {
                wanted.computeIfAbsent(cover.need(), need -> new LinkedHashMap<>())
                        .merge(
                                count(grades, Bounds.atLeast(Math.max(0, owed + cover.wanted() - cover.least()))),
                                1,
                                Integer::sum);
            }
            problem.withOneMore(cover)
                    .filter(more -> objectives.contains(Objective.ABSENCES))
                    .ifPresent(more -> absorbing.merge(
                            count(
                                    List.of(more),
                                    Bounds.atLeast(Math.max(0, more.least() - more.own(problem.existing)))),
                            cover.least(),
                            Integer::sum));
        }
        return Stream.of(
                        Stream.of(absorbing.entrySet().stream()
                                        .map(sum -> Objective.ABSENCES.charge(sum.getKey(), sum.getValue()))
                                        .toList())
                                .filter(sums -> !sums.isEmpty()),
                        binding.values().stream()
                                .map(sums -> sums.keySet().stream()
                                        .map(sum -> Objective.BINDING.charge(sum, RuleKind.ONE_TIME))
                                        .toList()),
                        wanted.values().stream()
                                .map(sums -> sums.entrySet().stream()
                                        .map(sum -> Objective.COVER.charge(sum.getKey(), sum.getValue()))
                                        .toList()))
                .flatMap(rules -> rules)
                .toList();
    }

    private Sum count(List<Cover> covers, Bounds bounds) {
        List<Cover.Starts> shifts = covers.get(0).shifts();
        int[] counted = new int
                [shifts.size()
                        * covers.stream()
                                .mapToInt(cover -> cover.people().size())
                                .sum()];
        int size = 0;
        for (Cover cover : covers) {
            for (int person : cover.people()) {
                for (int i = 0; i < shifts.size() && problem.followsNewCycle(person); i++) {
                    counted[size++] = cell(person, shifts.get(i).cell()) * shifts.size() + i;
                }
            }
        }
        // In order, so that the same cells make equal sums.
        Arrays.sort(counted, 0, size);
        List<int[]> ones = shifts.stream()
                .map(starting -> problem.lived.timeline().alphabet().ones(starting.codes()))
                .toList();
        int[] cells = new int[size];
        int[][] weights = new int[size][];
        for (int i = 0; i < size; i++) {
            cells[i] = counted[i] / shifts.size();
            weights[i] = ones.get(counted[i] % shifts.size());
        }
        return new Sum(cells, weights, bounds);
    }

    private Tally tally(Joint joint) {
        Optional<Pattern> guard = pattern(joint.minOnlyIf());
        return new Tally(
                joint.events().stream()
                        .flatMap(event -> pattern(event).stream())
                        .toList(),
                new Bounds(guard.isPresent() ? joint.min() : 0, joint.max(), guard.orElse(Pattern.ANY)));
    }

    /** None if the part of someone on an existing cycle rules the event out. */
    private Optional<Pattern> pattern(List<Joint.Part> event) {
        Pattern whole = Pattern.ANY;
        for (Joint.Part part : event) {
            if (problem.followsNewCycle(part.person())) {
                whole = whole.and(part.pattern().mapped(day -> cell(part.person(), day)));
            } else if (!part.pattern().matches(problem.existing[part.person()])) {
                return Optional.empty();
            }
        }
        return Optional.of(whole);
    }

    Unit applied(byte[] row) {
        Unit unit = problem.unit;
        for (int index = 0; index < problem.specs.size(); index++) {
            unit = problem.specs
                    .get(index)
                    .applied(unit, Arrays.copyOfRange(row, problem.start(index), problem.start(index + 1)), lines);
        }
        return unit;
    }

    /** The cycles being mended as they are, and rest elsewhere. */
    byte[] startingRow() {
        byte[] row = new byte[domains.length];
        Arrays.fill(row, problem.lived.timeline().alphabet().rest());
        for (int index = 0; index < problem.specs.size(); index++) {
            int start = problem.start(index);
            problem.specs.get(index).mended().ifPresent(old -> System.arraycopy(old, 0, row, start, old.length));
        }
        return row;
    }

    /**
     * Whether a bound or an impossibility on this layout is true of the whole problem: only if the choice of lines
     * makes no difference.
     */
    boolean isGeneral() {
        return problem.specs.stream().allMatch(spec -> spec.quotas.haveNoChoice());
    }
}
