package org.roulement.training.check;

import static java.util.Objects.requireNonNull;

import java.time.DayOfWeek;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.roulement.core.base.Lists;
import org.roulement.core.base.PersonId;
import org.roulement.core.rules.check.Finding;
import org.roulement.core.rules.check.PlanningCheck;
import org.roulement.core.rules.check.Spot;
import org.roulement.core.unit.Unit;
import org.roulement.training.Post;
import org.roulement.training.TrainingPlan;
import org.roulement.training.WorkingWeek;

/**
 * What a training plan takes for granted of people who have no cycle: that they are at work on each day that nothing
 * plans and that a post is open.
 *
 * @param people those of whom it is presumed
 * @param inPlanning whether the posts have hours, so that the planning shows those days too
 * @param daily whether it is seven days a week
 * @param breaches of the law and the binding rules, were those days worked. A post with no hours counts as an office
 *     day
 */
public record Presumption(List<PersonId> people, boolean inPlanning, boolean daily, List<Finding> breaches) {
    public static Presumption of(TrainingCheck check) {
        Postings postings = check.postings();
        List<Post> posts = Post.allOf(check.unit());
        List<Integer> ranks = IntStream.range(0, check.unit().people().size())
                .filter(person ->
                        IntStream.range(0, check.period().length()).anyMatch(day -> postings.isPresumed(person, day)))
                .boxed()
                .toList();
        return new Presumption(
                ranks.stream().map(person -> postings.person(person).id()).toList(),
                posts.stream().allMatch(post -> post.opening().hours() != null),
                posts.stream()
                                .flatMap(post -> post.opening().weekdays().stream())
                                .distinct()
                                .count()
                        == DayOfWeek.values().length,
                ranks.isEmpty() ? List.of() : breaches(check));
    }

    private static List<Finding> breaches(TrainingCheck check) {
        Unit unit = check.unit();
        if (TrainingPlan.of(unit).period() == null
                || (unit.law() == null && unit.rules().isEmpty())) {
            return List.of();
        }
        return Lists.without(
                PlanningCheck.of(WorkingWeek.withPostHours(unit), check.period())
                        .findings(),
                finding -> !finding.isBinding() || !isOnPresumedDay(check.postings(), finding));
    }

    private static boolean isOnPresumedDay(Postings postings, Finding finding) {
        Map<PersonId, Integer> ranks = postings.unit().ranks();
        return finding.spot() instanceof Spot.OnDates spot
                && finding.people().stream()
                        .map(id -> requireNonNull(ranks.get(id)))
                        .anyMatch(person -> spot.dates().datesIn(postings.period()).stream()
                                .map(postings.period()::indexOf)
                                .anyMatch(day -> postings.isPresumed(person, day)
                                        && postings.post(person, day) != Postings.NONE));
    }

    /**
     * Whether there is something to put right: a week with no rest, a breach, or days that the planning leaves blank.
     */
    public boolean isAmiss() {
        return !people.isEmpty() && (daily || !inPlanning || !breaches.isEmpty());
    }

    /** The breaches of each rule, since one that is broken is broken every week by everyone. */
    public List<List<Finding>> byRule() {
        return List.copyOf(breaches.stream()
                .collect(Collectors.groupingBy(Finding::source, LinkedHashMap::new, Collectors.toList()))
                .values());
    }
}
