package org.roulement.training.check;

import java.time.LocalDate;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.roulement.core.base.DateRange;
import org.roulement.core.team.Person;
import org.roulement.core.unit.Unit;
import org.roulement.training.Post;
import org.roulement.training.Scale;
import org.roulement.training.Training;

/** What the team list says of one person on one post: whether they have its skill, or a grade that stands in for it. */
public record PostSkill(Unit unit, Person person, Post post) {
    public boolean isHeldOn(LocalDate date) {
        return unit.qualifies(person, post.skillGained(), date);
    }

    public boolean wasHeldAtTheStart() {
        return isHeldOn(unit.start().minusDays(1));
    }

    /**
     * Whether a lower level was entered for them, which is the more exact word. A skill that they have gained since the
     * unit's start is the later word, and is never overruled.
     */
    boolean isOverruled() {
        Integer entered = Training.of(unit, person).levels().get(post.code());
        return entered != null && entered < Scale.of(unit).competent() && wasHeldAtTheStart();
    }

    /** The days of a period on which it makes them competent. */
    BitSet counts(DateRange period) {
        return isOverruled() ? new BitSet() : held(period);
    }

    /** The days of a period on which they no longer have it, having had it earlier in that period. */
    public BitSet lapsed(DateRange period) {
        BitSet days = held(period);
        if (!days.isEmpty()) {
            days.flip(days.nextSetBit(0), period.length());
        }
        return days;
    }

    private BitSet held(DateRange period) {
        BitSet days = new BitSet();
        if (person.hasDatedSkills()) {
            IntStream.range(0, period.length())
                    .filter(day -> isHeldOn(period.date(day)))
                    .forEach(days::set);
        } else {
            days.set(0, period.length(), isHeldOn(period.first()));
        }
        return days;
    }
}
