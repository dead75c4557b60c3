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
import org.roulement.training.check.PostSkill;
import org.roulement.training.check.Postings;
import org.roulement.training.check.TrainingCheck;

/** Edits of posts, levels and the training plan. */
public final class TrainingEdits {
    private TrainingEdits() {}

    /** Adds a post, or changes one. A new code follows it everywhere. */
    public static Unit put(Unit unit, @Nullable Post old, Post post) {
        TrainingBook book = TrainingBook.of(unit);
        if (old == null) {
            return unit.with(book.withPosts(Lists.plus(book.posts(), post)));
        }
        if (old.code().equals(post.code())) {
            return unit.with(book.withPosts(Lists.replacing(book.posts(), old, post)));
        }
        // A skill that people have under the old code still makes them competent.
        boolean keepsSkill =
                old.skill() == null && post.skill() == null && unit.skills().contains(old.code());
        return unit.with(book.recoded(old.code(), post.code())
                .withPosts(Lists.replacing(book.posts(), old, keepsSkill ? post.withSkill(old.code()) : post)));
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
     * What their skill already says is not stored a second time.
     */
    public static Unit setLevel(Unit unit, Gain gain) {
        DateRange period = TrainingPlan.of(unit).period();
        PostSkill skill = new PostSkill(unit, unit.person(gain.person()).orElseThrow(), post(unit, gain.post()));
        int competent = Scale.of(unit).competent();
        if (gain.level() < competent && skill.isHeldOn(gain.from()) && !skill.wasHeldAtTheStart()) {
            throw new BadInput(Message.of("training.hasSkill", unit.nameOf(gain.person()), skill(unit, gain)));
        }
        if (period != null && gain.from().isAfter(period.first())) {
            return raised(unit, gain, period, skill);
        }
        boolean implied = gain.level() == competent && skill.isHeldOn(gain.from());
        return withTraining(
                withoutGains(unit, gain, old -> period == null || !old.from().isAfter(period.first())),
                gain.person(),
                training ->
                        implied ? training.withoutLevel(gain.post()) : training.withLevel(gain.post(), gain.level()));
    }

    private static Unit raised(Unit unit, Gain gain, DateRange period, PostSkill skill) {
        if (skill.lapsed(period).get(period.indexOf(gain.from()))) {
            throw new BadInput(Message.of("training.lostSkill", unit.nameOf(gain.person()), skill(unit, gain)));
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
        TrainingPlan plan = TrainingPlan.of(cleared);
        return gain.level() == earned
                ? cleared
                : plan.withGains(Lists.plus(plan.gains(), gain)).in(cleared);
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
        List<Gain> gains = new ArrayList<>(check.levels().gains());
        for (int post = 0; post < Post.allOf(unit).size(); post++) {
            for (int person : check.levels().competent(post, 0)) {
                gains.add(new Gain(
                        unit.people().get(person).id(),
                        Post.allOf(unit).get(post).code(),
                        Scale.of(unit).competent(),
                        check.period().first()));
            }
        }
        gains.sort(Comparator.comparing(Gain::from));
        return Lists.without(gains, gain -> {
            Person person = unit.person(gain.person()).orElseThrow();
            LocalDate from = person.skillsFrom().get(skill(unit, gain));
            return unit.qualifies(person, skill(unit, gain), gain.from())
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

    public static Unit requirePosts(Unit unit) {
        if (Post.allOf(unit).isEmpty()) {
            throw new BadInput(Message.of("training.noPosts"));
        }
        return unit;
    }
}
