package org.roulement.training.check;

import static org.roulement.training.check.Postings.NONE;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.roulement.core.base.Code;
import org.roulement.core.base.DateRange;
import org.roulement.core.base.Lists;
import org.roulement.core.day.Day;
import org.roulement.core.rules.Severity;
import org.roulement.core.unit.CellCode;
import org.roulement.core.unit.Unit;
import org.roulement.training.Post;
import org.roulement.training.TrainingPlan;

/** Reads a training plan as it is stored: who holds each post, who trains, and what is amiss. */
public final class TrainingCheck {
    private final Postings postings;
    private final Levels levels;
    private final List<Post> posts;
    private final int people;
    private final boolean[][] holds;
    private final List<Stay> stays;

    /** By person, the days in a stay, or next to it, on which its post is closed. */
    private final BitSet[] closed;

    private final List<Trouble> troubles = new ArrayList<>();

    /** Where in the list each kind of trouble was last seen, for the next day to add to. */
    private final Map<List<Object>, Integer> latest = new HashMap<>();

    private TrainingCheck(Postings postings) {
        this.postings = postings;
        levels = new Levels(postings);
        posts = Post.allOf(postings.unit());
        people = postings.unit().people().size();
        holds = new boolean[people][postings.period().length()];
        stays = IntStream.range(0, people)
                .boxed()
                .flatMap(person -> Stay.of(postings, person).stream())
                .toList();
        closed = Stream.generate(BitSet::new).limit(people).toArray(BitSet[]::new);
        stays.forEach(this::noteClosedDays);
        if (TrainingPlan.of(postings.unit()).period() != null) {
            IntStream.range(0, postings.period().length()).forEach(this::day);
            stays.forEach(this::stay);
        }
        IntStream.range(0, people).forEach(this::skills);
        troubles.sort(Comparator.comparing((Trouble trouble) -> trouble.kind().severity)
                .thenComparing(Trouble::first));
    }

    public static TrainingCheck of(Unit unit) {
        return new TrainingCheck(Postings.of(unit));
    }

    /** A unit that has no plan yet is read over a year from the date. */
    public static TrainingCheck of(Unit unit, LocalDate from) {
        return new TrainingCheck(Postings.of(unit, from));
    }

    private void noteClosedDays(Stay stay) {
        int first = stay.first();
        while (first > 0
                && (!postings.isOpen(stay.post(), first - 1)
                        || postings.day(stay.person(), first - 1) == Postings.Day.REST)) {
            first--;
        }
        for (int day = first; day < period().length(); day++) {
            if (!postings.isOpen(stay.post(), day)) {
                closed[stay.person()].set(day);
            } else if (day > stay.last() && postings.day(stay.person(), day) != Postings.Day.REST) {
                return;
            }
        }
    }

    private void day(int day) {
        Map<Integer, List<Integer>> crews = IntStream.range(0, people)
                .filter(person -> postings.day(person, day) == Postings.Day.WORK)
                .boxed()
                .collect(Collectors.groupingBy(person -> postings.post(person, day)));
        List<Integer> withRoom = new ArrayList<>();
        for (int post = 0; post < posts.size(); post++) {
            if (postings.isOpen(post, day)
                    && hold(post, day, crews.getOrDefault(post, List.of()))
                            < posts.get(post).trainees()) {
                withRoom.add(post);
            }
        }
        for (int person : crews.getOrDefault(NONE, List.of())) {
            if (!postings.isLeaving(person, day) && !closed[person].get(day) && !postings.isForced(person, day)) {
                withRoom.stream()
                        .filter(post -> posts.get(post).mayTrain(postings.person(person)))
                        .findFirst()
                        .ifPresent(post -> note(
                                List.of(Trouble.Kind.IDLE, person),
                                new Trouble(Trouble.Kind.IDLE, post, List.of(person), day, day, 0)));
            }
        }
    }

    /**
     * Names the day's holders, a key person first and then yesterday's, and returns how many others are on the post. A
     * competent person in their last weeks is no trainee: they hold it beside the others, and hand it over.
     */
    private int hold(int post, int day, List<Integer> crew) {
        Post on = posts.get(post);
        List<Integer> able = new ArrayList<>(Lists.without(crew, person -> !levels.isCompetent(person, post, day)));
        able.sort(Comparator.comparing(
                person -> day == 0 || !holds[person][day - 1] || postings.post(person, day - 1) != post));
        Optional<Integer> key =
                able.stream().filter(person -> postings.isKey(person, post)).findFirst();
        List<Integer> leaving = Lists.without(able, person -> !postings.isLeaving(person, day));
        Stream<Integer> staying =
                Stream.concat(key.stream(), able.stream()).distinct().filter(person -> !leaving.contains(person));
        List<Integer> holders =
                Stream.concat(staying.limit(on.need()), leaving.stream()).toList();
        for (int person : Lists.without(Lists.minus(crew, holders), each -> !postings.isLeaving(each, day))) {
            note(
                    List.of(Trouble.Kind.LEAVER_TRAINS, post, person),
                    new Trouble(Trouble.Kind.LEAVER_TRAINS, post, List.of(person), day, day, 0));
        }
        holders.forEach(person -> holds[person][day] = true);
        if (holders.size() < on.need()) {
            note(
                    Trouble.Kind.UNHELD,
                    post,
                    Lists.minus(levels.competent(post, day), crew),
                    day,
                    on.need() - holders.size());
        }
        if (key.isEmpty() && on.need() > 0 && !on.oneOf().isEmpty()) {
            note(
                    Trouble.Kind.NO_KEY_PERSON,
                    post,
                    Lists.without(levels.competent(post, day), person -> !postings.isKey(person, post)),
                    day,
                    1);
        }
        int trainees = crew.size() - holders.size();
        if (trainees > on.trainees()) {
            note(Trouble.Kind.TOO_MANY_TRAINEES, post, Lists.minus(crew, holders), day, trainees);
        }
        return trainees;
    }

    private void note(Trouble.Kind kind, int post, List<Integer> about, int day, int amount) {
        note(List.of(kind, post), new Trouble(kind, post, about, day, day, amount));
    }

    private void note(List<Object> series, Trouble trouble) {
        Integer index = latest.get(series);
        if (index != null && goesOn(troubles.get(index), trouble)) {
            troubles.set(index, troubles.get(index).until(trouble.last()));
        } else {
            latest.put(series, troubles.size());
            troubles.add(trouble);
        }
    }

    /** Days on which the post is closed do not interrupt a trouble. A leaver's training is told once, whatever does. */
    private boolean goesOn(Trouble known, Trouble next) {
        return next.kind() == Trouble.Kind.LEAVER_TRAINS
                || (known.isLike(next) && openDays(known.post(), known.last() + 1, next.first() - 1) == 0);
    }

    private int openDays(int post, int first, int last) {
        return (int) IntStream.rangeClosed(first, last)
                .filter(day -> postings.isOpen(post, day))
                .count();
    }

    private void stay(Stay stay) {
        Post on = posts.get(stay.post());
        if (stay.isTooShort(on) || stay.isTooLong(on)) {
            troubles.add(new Trouble(
                    stay.isTooShort(on) ? Trouble.Kind.TOO_SHORT : Trouble.Kind.TOO_LONG,
                    stay.post(),
                    List.of(stay.person()),
                    stay.first(),
                    Math.max(stay.first(), stay.last()),
                    stay.days()));
        }
    }

    private void skills(int person) {
        for (int post = 0; post < posts.size(); post++) {
            PostSkill skill = levels.skill(person, post);
            if (skill.isOverruled() && skill.isHeldOn(period().first()) && postings.isEmployed(person, 0)) {
                troubles.add(new Trouble(
                        Trouble.Kind.OVERRULED_SKILL, post, List.of(person), 0, 0, levels.level(person, post, 0)));
            } else if (TrainingPlan.of(unit()).period() != null && levels.isAheadOfTraining(person, post)) {
                int day = levels.competentFrom(person, post);
                troubles.add(new Trouble(Trouble.Kind.EARLY_SKILL, post, List.of(person), day, day, 0));
            }
        }
    }

    public Unit unit() {
        return postings.unit();
    }

    public DateRange period() {
        return postings.period();
    }

    public Postings postings() {
        return postings;
    }

    public Levels levels() {
        return levels;
    }

    public List<Stay> stays() {
        return stays;
    }

    /** The gravest first, and then by date. */
    public List<Trouble> troubles() {
        return Collections.unmodifiableList(troubles);
    }

    /** Whoever is on a post and does not hold it trains there, even when already competent. */
    public boolean trains(int person, int day) {
        return postings.post(person, day) != NONE && !holds[person][day];
    }

    public boolean breaksRules() {
        return troubles.stream().anyMatch(trouble -> trouble.kind().severity == Severity.BINDING);
    }

    /** Each holder missing on a day is one, and so is a missing key person. */
    public int gaps() {
        return troubles.stream()
                .filter(Trouble::isGap)
                .mapToInt(gap -> gap.amount() * openDays(gap.post(), gap.first(), gap.last()))
                .sum();
    }

    public int badStays() {
        return (int) troubles.stream()
                .filter(trouble -> trouble.kind() == Trouble.Kind.TOO_SHORT || trouble.kind() == Trouble.Kind.TOO_LONG)
                .count();
    }

    /**
     * A post's code, with a star after a trainee's; otherwise the absence's code, or that of the kind of rest or of a
     * shift that covers nothing.
     */
    public String code(int person, int day) {
        int post = postings.post(person, day);
        if (post != NONE) {
            return posts.get(post).code() + (trains(person, day) ? "*" : "");
        }
        Day cell = postings.planning().day(person, day);
        if (postings.isHalfAway(person, day)) {
            return new CellCode(cell.codes().parts(), null).joined().value();
        }
        return (cell.absent() || unit().isRest(cell.code()) || postings.isElsewhere(person, day)
                        ? cell.code()
                        : Code.REST)
                .value();
    }

    public List<Trouble> gapsOn(int day) {
        return troubles.stream()
                .filter(gap ->
                        gap.isGap() && gap.first() <= day && day <= gap.last() && postings.isOpen(gap.post(), day))
                .toList();
    }

    public int missingOn(int day) {
        return gapsOn(day).stream().mapToInt(Trouble::amount).sum();
    }

    /** A date as a day of the plan, or the nearest one. */
    public int dayNear(LocalDate date) {
        return Math.max(0, Math.min(period().length() - 1, period().indexOf(date)));
    }
}
