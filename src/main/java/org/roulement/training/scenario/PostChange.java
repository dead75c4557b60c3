package org.roulement.training.scenario;

import java.time.DayOfWeek;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.roulement.core.unit.Unit;
import org.roulement.core.validation.Checks;
import org.roulement.io.text.Words;
import org.roulement.training.Post;
import org.roulement.training.PostFigure;
import org.roulement.training.PostValidator;
import org.roulement.training.TrainingEdits;
import org.roulement.training.TrainingWords;

/**
 * A post has other figures, or opens on other days.
 *
 * @param figures only those that differ
 * @param weekdays empty if they stay as they are
 */
public record PostChange(String post, Map<PostFigure, Integer> figures, List<DayOfWeek> weekdays) implements Event {
    public PostChange {
        figures = Collections.unmodifiableMap(new TreeMap<>(figures));
    }

    public static PostChange between(Post old, Post changed) {
        return new PostChange(
                old.code(),
                Arrays.stream(PostFigure.values())
                        .filter(figure -> figure.of(old) != figure.of(changed))
                        .collect(Collectors.toMap(figure -> figure, figure -> figure.of(changed))),
                old.opening().weekdays().equals(changed.opening().weekdays())
                        ? List.of()
                        : changed.opening().weekdays());
    }

    /**
     * The post may have been edited since, so a limit of stays that it leaves alone gives way to the one that it sets.
     */
    public Post changed(Post old) {
        Post next = weekdays.isEmpty() ? old : old.withOpening(old.opening().withWeekdays(weekdays));
        for (Map.Entry<PostFigure, Integer> figure : figures.entrySet()) {
            next = figure.getKey().set(next, figure.getValue());
        }
        return figures.containsKey(PostFigure.MIN_DAYS)
                ? next.withMaxDays(Math.max(next.minDays(), next.maxDays()))
                : next.withMinDays(Math.min(next.minDays(), next.maxDays()));
    }

    @Override
    public Unit applied(Unit unit, Words words) {
        Post old = TrainingEdits.post(unit, post);
        return TrainingEdits.put(unit, old, changed(old));
    }

    @Override
    public String described(Words words, Unit unit) {
        List<String> parts = new ArrayList<>();
        figures.forEach((figure, value) -> parts.add(words.say("event.figure", words.say(figure.label), value)));
        if (!weekdays.isEmpty()) {
            parts.add(words.say("event.figure", words.say("post.weekdays"), TrainingWords.weekdays(words, weekdays)));
        }
        return TrainingEdits.post(unit, post).title() + " — " + String.join(" · ", parts);
    }

    @Override
    public void validate(String place, Unit unit) {
        PostValidator.known(place + ".post", post, unit);
        figures.forEach((figure, value) -> Checks.between(place + "." + figure.key, value, figure.least, figure.most));
        Integer least = figures.get(PostFigure.MIN_DAYS);
        Integer most = figures.get(PostFigure.MAX_DAYS);
        if (least != null && most != null) {
            Checks.require(least <= most, place, "input.minAboveMax", least, most);
        }
    }

    @Override
    public Optional<Event> recoded(String from, @Nullable String to) {
        return post.equals(from)
                ? Optional.ofNullable(to).map(code -> new PostChange(code, figures, weekdays))
                : Optional.of(this);
    }
}
