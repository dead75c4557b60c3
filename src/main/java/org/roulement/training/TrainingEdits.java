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
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.roulement.core.base.BadInput;
import org.roulement.core.base.DateRange;
import org.roulement.core.base.Lists;
import org.roulement.core.base.Message;
import org.roulement.core.base.PersonId;
import org.roulement.core.team.Person;
import org.roulement.core.unit.Feature;
import org.roulement.core.unit.Unit;
import org.roulement.core.unit.UnitBuilder;
import org.roulement.training.check.Levels;
import org.roulement.training.check.Postings;
import org.roulement.training.check.TrainingCheck;

/** Edits of posts, levels and the training plan. */
public final class TrainingEdits {
    private TrainingEdits() {}

    /** Adds a post, or changes one. A new code follows it everywhere. */
    public static Unit put(Unit unit, @Nullable Post old, Post post) {
        return old == null
                ? unit.edit().posts(Lists.plus(unit.posts(), post)).build()
                : recoded(unit, old.code(), post.code())
                        .posts(Lists.replacing(unit.posts(), old, post))
                        .build();
    }

    public static Unit remove(Unit unit, Post post) {
        return recoded(unit, post.code(), null)
                .posts(Lists.without(unit.posts(), post::equals))
                .switchedOn(Stream.concat(unit.switchedOn().stream(), Stream.of(Feature.TRAINING))
                        .distinct()
                        .toList())
                .build();
    }

    private static UnitBuilder recoded(Unit unit, String from, @Nullable String to) {
        return from.equals(to)
                ? unit.edit()
                : unit.withPeople(
                                person -> person.withTraining(person.training().recoded(from, to)))
                        .with(unit.trainingPlan().recoded(from, to))
                        .edit();
    }

    /** Sets the level that someone starts with; or, at a later date of the plan, the least that they have from then on. */
    public static Unit setLevel(Unit unit, Gain gain) {
        DateRange period = unit.trainingPlan().period();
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
                : cleared.with(cleared.trainingPlan()
                        .withGains(Lists.plus(cleared.trainingPlan().gains(), gain)));
    }

    private static Unit withoutGains(Unit unit, Gain like, Predicate<Gain> unwanted) {
        return unit.with(unit.trainingPlan()
                .withGains(Lists.without(
                        unit.trainingPlan().gains(),
                        old -> old.person().equals(like.person())
                                && old.post().equals(like.post())
                                && unwanted.test(old))));
    }

    public static Unit withTraining(Unit unit, PersonId id, UnaryOperator<Training> change) {
        return unit.withPeople(
                person -> person.id().equals(id) ? person.withTraining(change.apply(person.training())) : person);
    }

    /** Leaves someone where they are on some days, but lets the next plan move them. */
    public static Unit unpin(Unit unit, PersonId person, DateRange dates) {
        TrainingPlan plan = unit.trainingPlan();
        for (Posting pin : unit.trainingPlan().postings()) {
            List<LocalDate> common =
                    pin.forced() && pin.person().equals(person) ? pin.dates().datesIn(dates) : List.of();
            if (!common.isEmpty()) {
                plan = plan.with(new Posting(
                        person, pin.post(), new DateRange(common.get(0), common.get(common.size() - 1)), false));
            }
        }
        return unit.with(plan);
    }

    /** Who is competent, at the start or during the plan, and has not yet got the skill from that date. */
    public static List<Gain> unconfirmed(TrainingCheck check) {
        Unit unit = check.unit();
        List<Gain> gains = new ArrayList<>(check.gains());
        for (int post = 0; post < unit.posts().size(); post++) {
            for (int person : check.levels().competent(post, 0)) {
                gains.add(new Gain(
                        unit.people().get(person).id(),
                        unit.posts().get(post).code(),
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
        return unit.posts().stream()
                .filter(post -> post.code().equals(code))
                .findFirst()
                .orElseThrow();
    }

    private static String skill(Unit unit, Gain gain) {
        return post(unit, gain.post()).skillGained();
    }
}
