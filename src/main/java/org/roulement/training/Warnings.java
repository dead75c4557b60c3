package org.roulement.training;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.roulement.core.base.PersonId;
import org.roulement.core.rules.Severity;
import org.roulement.core.rules.check.Finding;
import org.roulement.core.rules.check.Spot;
import org.roulement.io.text.FindingWords;
import org.roulement.io.text.Words;
import org.roulement.training.check.Departure;
import org.roulement.training.check.Levels;
import org.roulement.training.check.Presumption;
import org.roulement.training.check.Pupil;
import org.roulement.training.check.Risk;
import org.roulement.training.check.TrainingCheck;
import org.roulement.training.check.Trouble;

/** What the manager is told of a training plan, alike in the window, on paper and on the command line. */
public final class Warnings {
    private final Words words;
    private final TrainingCheck check;
    private final TrainingWords said;

    /** One thing to know, the title that it shares with those like it, and the date to look at. */
    public record Warning(Severity severity, String kind, String head, String text, LocalDate date) {
        public String line() {
            return head + " — " + text;
        }
    }

    public Warnings(Words words, TrainingCheck check) {
        this.words = words;
        this.check = check;
        said = new TrainingWords(words, check);
    }

    /** The rules that presumed days break, then what is amiss on the posts from a day on. */
    public List<Warning> alerts(Presumption presumption, int day) {
        return Stream.concat(
                        presumption.byRule().stream().map(this::breach),
                        check.troubles().stream()
                                .filter(trouble -> trouble.last() >= day)
                                .map(trouble -> new Warning(
                                        trouble.kind().severity,
                                        words.say("troubles." + trouble.kind()),
                                        said.where(trouble),
                                        said.what(trouble),
                                        date(trouble.first()))))
                .toList();
    }

    private Warning breach(List<Finding> findings) {
        FindingWords first = FindingWords.of(words, check.unit(), findings.get(0));
        return new Warning(
                Severity.BINDING,
                FindingWords.kind(words, check.unit(), findings.get(0)),
                first.where(),
                first.what()
                        + (first.why().isEmpty() ? "" : " [" + first.why() + "]")
                        + (findings.size() == 1 ? "" : " " + words.say("presumed.again", findings.size() - 1)),
                ((Spot.OnDates) findings.get(0).spot()).dates().first());
    }

    /** What is taken for granted of those who have no cycle, if anything is. */
    public Optional<String> presumed(Presumption presumption) {
        List<PersonId> people = presumption.people();
        if (people.isEmpty()) {
            return Optional.empty();
        }
        List<String> sentences = new ArrayList<>();
        sentences.add(
                people.size() <= 2
                        ? words.say("presumed.named", FindingWords.names(words, check.unit(), people), people.size())
                        : words.say("presumed.counted", people.size()));
        sentences.add(words.say(presumption.daily() ? "presumed.daily" : "presumed.openDays"));
        sentences.add(words.say(presumption.inPlanning() ? "presumed.inPlanning" : "presumed.blank"));
        if (!presumption.breaches().isEmpty()) {
            sentences.add(words.say("presumed.breaks", presumption.byRule().size()));
        }
        return Optional.of(String.join(" ", sentences));
    }

    /** The coming departures and the posts that rest on too few, as seen from a day, the gravest first. */
    public List<Warning> risks(int day) {
        List<Risk> risks = new ArrayList<>(Risk.of(check, day));
        List<Warning> warnings = new ArrayList<>();
        for (Departure departure : Departure.of(check, day)) {
            // A post with no gap ahead has one entry, since the advice would be the same.
            Optional<Risk> thin = risks.stream()
                    .filter(risk -> risk.post() == departure.post() && risk.gap() == null)
                    .findFirst();
            thin.ifPresent(risks::remove);
            warnings.add(departure(departure, thin.map(this::fewPeople).orElse(List.of())));
        }
        risks.forEach(risk -> warnings.add(risk(risk, day)));
        warnings.sort(Comparator.comparing(Warning::severity));
        return warnings;
    }

    private List<String> fewPeople(Risk risk) {
        if (risk.nobody()) {
            return List.of(words.say("gap.nobody"));
        }
        return risk.people().isEmpty()
                ? List.of()
                : List.of(words.say(
                        "risk.restsOn", said.names(risk.people()), risk.people().size()));
    }

    private Warning departure(Departure departure, List<String> fewPeople) {
        Post post = Post.allOf(check.unit()).get(departure.post());
        int last = check.postings().lastDay(departure.person());
        boolean prepared = departure.isPrepared(check.postings());
        List<String> sentences = new ArrayList<>(fewPeople);
        sentences.add(words.say("risk.leaves", name(departure.person()), date(last)));
        sentences.add(
                departure.inCharge()
                        ? words.say("risk.lastInCharge")
                        : words.say("risk.left", departure.left(), post.competentWanted()));
        Departure.Successor successor = departure.successor();
        if (successor != null) {
            sentences.add(words.say(
                    prepared ? "risk.successor" : "risk.lateSuccessor",
                    name(successor.person()),
                    date(successor.from())));
        }
        if (departure.pupil() != null) {
            sentences.add(advice(departure.pupil(), true));
        }
        boolean unheld = departure.inCharge() || departure.left() < post.need();
        return new Warning(
                !prepared && unheld ? Severity.GAP : prepared && fewPeople.isEmpty() ? Severity.NOTICE : Severity.WISH,
                post.title(),
                post.title(),
                String.join(" ", sentences),
                date(last));
    }

    private Warning risk(Risk risk, int day) {
        List<String> sentences = new ArrayList<>(fewPeople(risk));
        Trouble gap = risk.gap();
        if (gap != null) {
            sentences.add(words.say("risk.firstGap", date(gap.first())));
        }
        if (risk.understaffed()) {
            sentences.add(words.say("risk.understaffed"));
        }
        if (risk.reliefFrom() != null) {
            sentences.add(words.say("risk.relief", date(risk.reliefFrom())));
        }
        if (risk.pupil() != null) {
            sentences.add(advice(risk.pupil(), gap != null));
        }
        return new Warning(
                gap == null ? Severity.WISH : Severity.GAP,
                said.post(risk.post()),
                said.post(risk.post()),
                String.join(" ", sentences),
                date(gap == null ? day : gap.first()));
    }

    private String advice(Pupil pupil, boolean byADate) {
        String name = name(pupil.person());
        if (pupil.days() == Levels.NEVER) {
            return words.say("risk.nearest", name);
        }
        return pupil.startBy() == null
                ? words.say(byADate ? "risk.tooLate" : "risk.train", name, pupil.days())
                : words.say("risk.trainBy", name, pupil.days(), date(pupil.startBy()));
    }

    private String name(int person) {
        return said.names(List.of(person));
    }

    private LocalDate date(int day) {
        return check.period().date(day);
    }
}
