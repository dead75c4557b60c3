package org.roulement.cycles.search;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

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
    final Brief brief;
    final long[] domains;
    private final Map<PersonId, Integer> lines;
    private final int[] starts;
    /** For each person, the cycle to design that they follow, or -1; and their line on it. */
    private final int[] blankOf;

    private final int[] lineOf;

    Layout(Brief brief, Map<PersonId, Integer> lines) {
        this.brief = brief;
        this.lines = lines;
        List<Blank> blanks = brief.blanks;
        starts = new int[blanks.size() + 1];
        IntStream.range(0, blanks.size())
                .forEach(i -> starts[i + 1] = starts[i] + blanks.get(i).cycle.length());
        domains = blanks.stream()
                .flatMapToLong(blank -> Arrays.stream(blank.domains()))
                .toArray();
        List<String> names = blanks.stream().map(blank -> blank.cycle.name()).toList();
        blankOf = brief.unit.people().stream()
                .mapToInt(person -> names.indexOf(requireNonNullElse(person.cycle(), "")))
                .toArray();
        lineOf = brief.unit.people().stream()
                .mapToInt(person -> lines.getOrDefault(person.id(), 0))
                .toArray();
    }

    /** With those who have no line spaced evenly, or else at random. */
    static Layout dealt(Brief brief, @Nullable Random random) {
        Map<PersonId, Integer> lines = new HashMap<>();
        brief.blanks.forEach(blank -> lines.putAll(blank.sitters.dealt(random)));
        return new Layout(brief, lines);
    }

    /** With everyone on the line that they have in a proposal. */
    static Layout as(Brief brief, Unit designed) {
        return new Layout(
                brief,
                designed.people().stream()
                        .filter(brief::isDrafted)
                        .collect(Collectors.toMap(Person::id, person -> requireNonNull(person.line()))));
    }

    /** Where the n-th cycle starts in the row; after the last, where the row ends. */
    int start(int blank) {
        return starts[blank];
    }

    /** The charges in the accounts of some aims, rule by rule. */
    List<List<Charge>> charges(Collection<Aim> aims) {
        List<List<Charge>> rules = new ArrayList<>();
        for (int index = 0; index < brief.blanks.size(); index++) {
            int start = starts[index];
            own(brief.blanks.get(index), aims)
                    .forEach(rule -> rules.add(
                            start == 0
                                    ? rule
                                    : rule.stream()
                                            .map(charge -> charge.mapped(cell -> start + cell))
                                            .toList()));
        }
        rules.addAll(covers(aims));
        for (Lowered rule : brief.lived.teamRules()) {
            aimOf(rule, aims)
                    .ifPresent(aim -> rules.add(rule.teamClauses().stream()
                            .flatMap(clause -> clause.primitive() instanceof Joint joint && !brief.isBeyondReach(joint)
                                    ? Stream.of(aim.charge(
                                            tally(joint), rule.provision().weight()))
                                    : Stream.empty())
                            .toList()));
        }
        return rules;
    }

    private static Optional<Aim> aimOf(Lowered rule, Collection<Aim> aims) {
        return rule.provision().part().map(Aim::of).filter(aims::contains);
    }

    private List<List<Charge>> own(Blank blank, Collection<Aim> aims) {
        LoweredCycle seated = new LoweredCycle(
                blank.cycle,
                blank.lowered.timeline(),
                blank.lowered.members().stream()
                        .map(person -> person.withSeat(new Seat(blank.cycle.name(), lines.get(person.id()))))
                        .toList(),
                blank.lowered.rules());
        List<List<Charge>> rules = new ArrayList<>(List.of(blank.differences()));
        for (Lowered rule : seated.rules()) {
            aimOf(rule, aims)
                    .ifPresent(aim -> rules.add(seated.turns().stream()
                            .flatMap(turn -> seated.lived(rule, turn).clauses().stream()
                                    .map(clause -> blank.onCells(clause.primitive(), turn)))
                            .map(primitive -> aim.charge(
                                    primitive,
                                    aim == Aim.BINDING
                                            ? gravity(primitive)
                                            : rule.provision().weight()))
                            .toList()));
        }
        if (aims.size() > 1) {
            blank.goals().stream()
                    .filter(advice -> !advice.isEmpty()
                            && aims.contains(Aim.ALL.get(advice.get(0).account())))
                    .forEach(rules::add);
        }
        return rules;
    }

    /** A binding sum of minutes weighs 1 for each, and any other fault as much as an hour. */
    private static int gravity(Primitive primitive) {
        return primitive instanceof Sum sum && IntStream.range(0, sum.size()).anyMatch(i -> sum.weight(i, 0) > 1)
                ? 1
                : RuleKind.ONE_TIME;
    }

    private int cell(int person, int day) {
        return starts[blankOf[person]] + brief.blanks.get(blankOf[person]).cycle.dayFor(lineOf[person], day);
    }

    /** When every line is equally filled, each week gives the same sums again: they are counted once, and weigh more. */
    private List<List<Charge>> covers(Collection<Aim> aims) {
        Map<Need, Map<Sum, Integer>> binding = new LinkedHashMap<>();
        Map<Need, Map<Sum, Integer>> wanted = new LinkedHashMap<>();
        for (Cover cover : brief.covers) {
            // Spare people of a higher grade stand in, so a grade and all those above it meet their needs together.
            List<Cover> grades =
                    Stream.iterate(cover, Objects::nonNull, Cover::above).toList();
            int owed = grades.stream()
                    .mapToInt(grade -> grade.least() - grade.own(brief.existing))
                    .sum();
            Map<Sum, Integer> bounds = binding.computeIfAbsent(cover.need(), need -> new LinkedHashMap<>());
            int room = brief.most(cover) - cover.own(brief.existing);
            bounds.put(
                    count(grades, Bounds.between(Math.max(0, owed), grades.size() == 1 ? room : Bounds.UNLIMITED)), 1);
            if (grades.size() > 1) {
                bounds.put(count(List.of(cover), Bounds.atMost(room)), 1);
            }
            if (aims.contains(Aim.COVER) && cover.wanted() > cover.least()) {
                wanted.computeIfAbsent(cover.need(), need -> new LinkedHashMap<>())
                        .merge(
                                count(grades, Bounds.atLeast(Math.max(0, owed + cover.wanted() - cover.least()))),
                                1,
                                Integer::sum);
            }
        }
        return Stream.concat(
                        binding.values().stream()
                                .map(sums -> sums.keySet().stream()
                                        .map(sum -> Aim.BINDING.charge(sum, RuleKind.ONE_TIME))
                                        .toList()),
                        wanted.values().stream()
                                .map(sums -> sums.entrySet().stream()
                                        .map(sum -> Aim.COVER.charge(sum.getKey(), sum.getValue()))
                                        .toList()))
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
                for (int i = 0; i < shifts.size() && blankOf[person] >= 0; i++) {
                    counted[size++] = cell(person, shifts.get(i).cell()) * shifts.size() + i;
                }
            }
        }
        // In order, so that the same cells make equal sums.
        Arrays.sort(counted, 0, size);
        List<int[]> ones = shifts.stream()
                .map(starting -> brief.lived.timeline().alphabet().ones(starting.codes()))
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
            if (blankOf[part.person()] >= 0) {
                whole = whole.and(part.pattern().mapped(day -> cell(part.person(), day)));
            } else if (!part.pattern().matches(brief.existing[part.person()])) {
                return Optional.empty();
            }
        }
        return Optional.of(whole);
    }

    byte[] row(Unit designed) {
        return brief.lived
                .timeline()
                .alphabet()
                .row(brief.blanks.stream()
                        .flatMap(blank -> designed.cycle(blank.cycle.name()).orElseThrow().days().stream())
                        .toList());
    }

    Unit applied(byte[] row) {
        Unit unit = brief.unit;
        for (int index = 0; index < brief.blanks.size(); index++) {
            unit = brief.blanks
                    .get(index)
                    .applied(unit, Arrays.copyOfRange(row, starts[index], starts[index + 1]), lines);
        }
        return unit;
    }

    /** The cycles being mended as they are, and rest elsewhere. */
    byte[] startingRow() {
        byte[] row = new byte[domains.length];
        Arrays.fill(row, brief.lived.timeline().alphabet().rest());
        for (int index = 0; index < brief.blanks.size(); index++) {
            int start = starts[index];
            brief.blanks.get(index).mended().ifPresent(old -> System.arraycopy(old, 0, row, start, old.length));
        }
        return row;
    }
}
