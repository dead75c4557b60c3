package org.roulement.training;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.roulement.core.base.DateRange;
import org.roulement.core.base.Message;
import org.roulement.core.base.PersonId;
import org.roulement.core.calendar.PublicHolidays;
import org.roulement.core.unit.OtherWork;
import org.roulement.core.unit.Unit;
import org.roulement.core.work.ShiftTimes;

/** The hours that the training plan gives on the days that nothing else plans: those of the post that someone is on. */
final class PostHours implements OtherWork {
    private final Map<String, Post> posts;
    private final @Nullable DateRange period;
    private final Map<PersonId, List<Posting>> postings;

    PostHours(List<Post> posts, TrainingPlan plan) {
        this.posts = posts.stream().collect(Collectors.toMap(Post::code, post -> post, (first, twin) -> first));
        period = plan.period();
        postings = plan.postings().stream().collect(Collectors.groupingBy(Posting::person));
    }

    /** None, since a posting runs on over rests and must not turn them into work. */
    @Override
    public Optional<ShiftTimes> hours(PersonId person, LocalDate date) {
        return Optional.empty();
    }

    @Override
    public Optional<ShiftTimes> hoursIfUnplanned(Unit unit, PersonId person, LocalDate date) {
        return postings.getOrDefault(person, List.of()).stream()
                .filter(posting -> posting.dates().contains(date) && period != null && period.contains(date))
                .findFirst()
                .map(posting -> posts.get(posting.post()))
                .map(Post::opening)
                .filter(opening -> opening.includes(date, PublicHolidays.of(unit)))
                .map(Opening::hours);
    }

    @Override
    public List<Message> agenda(PersonId person, LocalDate date) {
        return List.of();
    }

    @Override
    public boolean fillsUnplannedDays() {
        return true;
    }
}
