package org.roulement.training;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.roulement.core.base.DateRange;
import org.roulement.core.unit.Unit;
import org.roulement.io.text.FindingWords;
import org.roulement.io.text.Words;
import org.roulement.training.check.Levels;
import org.roulement.training.check.Postings;
import org.roulement.training.check.Risk;
import org.roulement.training.check.TrainingCheck;
import org.roulement.training.check.Trouble;

/** A training plan in words: its figures, what is amiss, and its risks. */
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
                check.gains().size());
    }

    public static String level(Words words, int level) {
        return level + " · " + words.say("trainingLevel." + level);
    }

    private String post(int post) {
        return Post.allOf(unit).get(post).title();
    }

    private String names(List<Integer> people) {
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
            case AWAY -> words.say("gap.away");
            case REST -> words.say(postings.isHalfAway(person, day) ? "gap.away" : "gap.rest");
            case WORK ->
                post == Postings.NONE
                        ? words.say("gap.free")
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
                                level(words, check.levels().level(person, stay.post(), day)),
                                words.say("training.stay", stay.days(), dates(stay.first(), stay.last()))))
                        .orElseGet(() -> place(person, day));
    }

    public String risk(Risk risk) {
        List<String> sentences = new ArrayList<>();
        if (risk.nobody()) {
            sentences.add(words.say("gap.nobody"));
        } else if (!risk.people().isEmpty()) {
            sentences.add(words.say(
                    "risk.restsOn", names(risk.people()), risk.people().size()));
        }
        if (risk.gap() != null) {
            sentences.add(
                    words.say("risk.firstGap", check.period().date(risk.gap().first())));
        }
        if (risk.reliefFrom() != null) {
            sentences.add(words.say("risk.relief", check.period().date(risk.reliefFrom())));
        }
        if (risk.pupil() != null) {
            sentences.add(advice(risk.pupil(), risk.gap() != null));
        }
        return String.join(" ", sentences);
    }

    private String advice(Risk.Pupil pupil, boolean forGap) {
        String name = names(List.of(pupil.person()));
        if (pupil.days() == Levels.NEVER) {
            return words.say("risk.nearest", name);
        }
        return pupil.startBy() == null
                ? words.say(forGap ? "risk.tooLate" : "risk.train", name, pupil.days())
                : words.say("risk.trainBy", name, pupil.days(), check.period().date(pupil.startBy()));
    }
}
