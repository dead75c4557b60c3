package org.roulement.training;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.roulement.core.base.DateRange;
import org.roulement.core.team.Person;
import org.roulement.core.unit.Unit;
import org.roulement.io.text.FindingWords;
import org.roulement.io.text.Words;
import org.roulement.training.check.Postings;
import org.roulement.training.check.TrainingCheck;
import org.roulement.training.check.Trouble;

/** A training plan in words: its figures, someone's day, and what is amiss. */
public final class TrainingWords {
    private final Words words;
    private final TrainingCheck check;
    private final Unit unit;

    public TrainingWords(Words words, TrainingCheck check) {
        this.words = words;
        this.check = check;
        unit = check.unit();
    }

    public String figures() {
        return words.say(
                "training.figures",
                check.gaps(),
                check.badStays(),
                check.levels().gains().size());
    }

    /** Such as "Mon–Fri" or "Mon, Thu". */
    public static String weekdays(Words words, List<DayOfWeek> days) {
        List<String> names = days.stream().map(words.dates()::shortWeekday).toList();
        if (days.equals(Opening.EVERY_DAY)) {
            return words.say("post.everyDay");
        }
        boolean unbroken = days.size() > 2
                && days.get(days.size() - 1).getValue() - days.get(0).getValue() == days.size() - 1;
        return unbroken ? names.get(0) + " – " + names.get(names.size() - 1) : String.join(", ", names);
    }

    /**
     * Someone's name, with their first day if it is still to come on a day, or else their last if the plan reaches it.
     */
    public String nameAndContract(int person, int day) {
        Person who = check.postings().person(person);
        LocalDate first = who.contract().dates().from();
        if (first != null && first.isAfter(check.period().date(day))) {
            return words.say("training.since", who.name(), words.dates().brief(first));
        }
        int last = check.postings().lastDay(person);
        return last >= check.period().length()
                ? who.name()
                : words.say(
                        "training.until",
                        who.name(),
                        words.dates().brief(check.period().date(last)));
    }

    String post(int post) {
        return Post.allOf(unit).get(post).title();
    }

    String names(List<Integer> people) {
        return FindingWords.names(
                words,
                unit,
                people.stream().map(person -> unit.people().get(person).id()).toList());
    }

    private String dates(int first, int last) {
        DateRange range =
                new DateRange(check.period().date(first), check.period().date(last));
        return check.period().first().getYear() == check.period().last().getYear()
                ? words.dates().brief(range)
                : words.dates().span(range);
    }

    public String where(Trouble trouble) {
        return post(trouble.post()) + " · " + dates(trouble.first(), trouble.last());
    }

    public String what(Trouble trouble) {
        Post post = Post.allOf(unit).get(trouble.post());
        int limit = switch (trouble.kind()) {
            case TOO_MANY_TRAINEES -> post.trainees();
            case TOO_SHORT -> post.minDays();
            case TOO_LONG -> post.maxDays();
            default -> post.need();
        };
        return words.say("trouble." + trouble.kind(), names(trouble.people()), trouble.amount(), limit)
                + (trouble.isGap() ? " " + why(trouble) : "");
    }

    /** Where those who could hold the post are, on the gap's first day. */
    private String why(Trouble gap) {
        if (gap.people().isEmpty()) {
            return words.say(
                    gap.kind() == Trouble.Kind.NO_KEY_PERSON
                            ? "gap.noKeyCompetent"
                            : check.levels().competent(gap.post(), gap.first()).isEmpty()
                                    ? "gap.nobody"
                                    : "gap.nobodyElse");
        }
        Map<String, List<Integer>> byPlace = gap.people().stream()
                .collect(Collectors.groupingBy(
                        person -> place(person, gap.first()), LinkedHashMap::new, Collectors.toList()));
        return words.say(
                "gap.couldHold",
                byPlace.entrySet().stream()
                        .map(entry -> names(entry.getValue()) + " (" + entry.getKey() + ")")
                        .collect(Collectors.joining(", ")));
    }

    private String place(int person, int day) {
        Postings postings = check.postings();
        int post = postings.post(person, day);
        return switch (postings.day(person, day)) {
            case AWAY -> words.say(postings.isEmployed(person, day) ? "gap.away" : "gap.notEmployed");
            case REST ->
                words.say(
                        postings.isHalfAway(person, day) || postings.isElsewhere(person, day)
                                ? "gap.away"
                                : postings.planning().day(person, day).rests() ? "gap.rest" : "gap.free");
            case WORK ->
                post == Postings.NONE
                        ? words.say(postings.isLeaving(person, day) ? "gap.leaving" : "gap.free")
                        : words.say(
                                postings.isForced(person, day)
                                        ? "gap.pinned"
                                        : check.trains(person, day) ? "gap.training" : "gap.holding",
                                post(post));
        };
    }

    /** Someone's day, and the stay around it. */
    public String day(int person, int day) {
        String head = names(List.of(person)) + " · ";
        return head
                + check.stays().stream()
                        .filter(stay -> stay.person() == person && stay.first() <= day && day <= stay.last())
                        .findFirst()
                        .map(stay -> String.join(
                                " · ",
                                place(person, day),
                                Scale.of(unit).label(words, check.levels().level(person, stay.post(), day)),
                                words.say("training.stay", stay.days(), dates(stay.first(), stay.last()))))
                        .orElseGet(() -> place(person, day));
    }
}
