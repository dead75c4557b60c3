package org.roulement.training;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.roulement.core.base.BadInput;
import org.roulement.core.base.DateRange;
import org.roulement.core.base.Lists;
import org.roulement.core.base.Message;
import org.roulement.core.base.PersonId;
import org.roulement.core.team.Person;
import org.roulement.core.unit.Unit;
import org.roulement.training.check.Levels;
import org.roulement.training.check.Postings;
import org.roulement.training.check.TrainingCheck;

/** Edits of posts, levels and the training plan. */
public final class TrainingEdits {
    private TrainingEdits() {}

    /** Adds a post, or changes one. A new code follows it everywhere. */
    public static Unit put(Unit unit, @Nullable Post old, Post post) {
        TrainingBook book = TrainingBook.of(unit);
        return unit.with(
                old == null
                        ? book.withPosts(Lists.plus(book.posts(), post))
                        : (old.code().equals(post.code()) ? book : book.recoded(old.code(), post.code()))
                                .withPosts(Lists.replacing(book.posts(), old, post)));
    }

    public static Unit remove(Unit unit, Post post) {
        TrainingBook book = TrainingBook.of(unit);
        return unit.with(book.recoded(post.code(), null).withPosts(Lists.without(book.posts(), post::equals)))
                .edit()
                .switchedOn(Lists.plus(unit.switchedOn(), TrainingBook.FEATURE))
                .build();
    }

    /**
     * Sets the level that someone starts with; or, at a later date of the plan, the least that they have from then on.
     */
    public static Unit setLevel(Unit unit, Gain gain) {
        DateRange period = TrainingPlan.of(unit).period();
        if (period == null || !gain.from().isAfter(period.first())) {
            Unit cleared = withoutGains(
                    unit, gain, old -> period == null || !old.from().isAfter(period.first()));
            return withTraining(cleared, gain.person(), training -> training.withLevel(gain.post(), gain.level()));
        }
        Unit cleared = withoutGains(
                unit,
                gain,
                old -> old.from().equals(gain.from())
                        || (old.from().isBefore(gain.from()) && old.level() > gain.level()));
        Postings postings = Postings.of(cleared);
        int earned = new Levels(postings)
                .level(
                        requireNonNull(unit.ranks().get(gain.person())),
                        postings.rankOf(gain.post()),
                        period.indexOf(gain.from()));
        if (gain.level() < earned) {
            throw new BadInput(Message.of("training.neverFalls", unit.nameOf(gain.person()), earned));
        }
        return gain.level() == earned
                ? cleared
                : TrainingPlan.of(cleared)
                        .withGains(Lists.plus(TrainingPlan.of(cleared).gains(), gain))
                        .in(cleared);
    }

    private static Unit withoutGains(Unit unit, Gain like, Predicate<Gain> unwanted) {
        return TrainingPlan.of(unit)
                .withGains(Lists.without(
                        TrainingPlan.of(unit).gains(),
                        old -> old.person().equals(like.person())
                                && old.post().equals(like.post())
                                && unwanted.test(old)))
                .in(unit);
    }

    public static Unit withTraining(Unit unit, PersonId id, UnaryOperator<Training> change) {
        return unit.with(TrainingBook.of(unit).withStanding(id, change));
    }

    /** Leaves someone where they are on some days, but lets the next plan move them. */
    public static Unit unpin(Unit unit, PersonId person, DateRange dates) {
        TrainingPlan plan = TrainingPlan.of(unit);
        for (Posting pin : TrainingPlan.of(unit).postings()) {
            List<LocalDate> common =
                    pin.forced() && pin.person().equals(person) ? pin.dates().datesIn(dates) : List.of();
            if (!common.isEmpty()) {
                plan = plan.with(new Posting(
                        person, pin.post(), new DateRange(common.get(0), common.get(common.size() - 1)), false));
            }
        }
        return plan.in(unit);
    }

    /** Who is competent, at the start or during the plan, and has not yet got the skill from that date. */
    public static List<Gain> unconfirmed(TrainingCheck check) {
        Unit unit = check.unit();
        List<Gain> gains = new ArrayList<>(check.gains());
        for (int post = 0; post < Post.allOf(unit).size(); post++) {
            for (int person : check.levels().competent(post, 0)) {
                gains.add(new Gain(
                        unit.people().get(person).id(),
                        Post.allOf(unit).get(post).code(),
                        Training.COMPETENT,
                        check.period().first()));
            }
        }
        gains.sort(Comparator.comparing(Gain::from));
        return Lists.without(gains, gain -> {
            Person person = unit.person(gain.person()).orElseThrow();
            LocalDate from = person.skillsFrom().get(skill(unit, gain));
            return person.holds(skill(unit, gain), gain.from())
                    && (from == null || !check.period().contains(from) || from.equals(gain.from()));
        });
    }

    /** Makes competence a skill from its date, for cover and tasks. */
    public static Unit confirm(Unit unit, List<Gain> gains) {
        return unit.withPeople(person -> {
            Set<String> skills = new LinkedHashSet<>(person.skills());
            Map<String, LocalDate> from = new HashMap<>(person.skillsFrom());
            for (Gain gain : Lists.without(gains, each -> !each.person().equals(person.id()))) {
                skills.add(skill(unit, gain));
                from.put(skill(unit, gain), gain.from());
            }
            return person.withSkills(List.copyOf(skills), from);
        });
    }

    public static Post post(Unit unit, String code) {
        return Post.allOf(unit).stream()
                .filter(post -> post.code().equals(code))
                .findFirst()
                .orElseThrow();
    }

    private static String skill(Unit unit, Gain gain) {
        return post(unit, gain.post()).skillGained();
    }
}
