package org.roulement.importing;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.roulement.core.base.Message;
import org.roulement.core.base.TimeSlot;
import org.roulement.importing.sheet.Cell;
import org.roulement.importing.sheet.Hours;

/** Settles the times of a sheet that writes "9:00-5:00". There, "5:00-9:00" may well be the evening. */
final class TwelveHourClock {
    private static final Pattern EARLY = Pattern.compile(
            "(?<![\\d:.])[56]([:.]\\d\\d)? ?[-–] ?([6-9]|1[01])([:.]\\d\\d)?(?![\\d:]| ?[aph])",
            Pattern.CASE_INSENSITIVE);
    private static final String DAYTIME = "day";

    /** With fewer such times, each is asked about by itself. */
    private static final int SEVERAL = 3;

    private final Dialogue dialogue;
    private boolean used;
    private Optional<String> answer = Optional.of("");

    TwelveHourClock(Dialogue dialogue) {
        this.dialogue = dialogue;
    }

    void look(Collection<Cell> distinct) {
        List<Cell> unsure = distinct.stream()
                .filter(cell ->
                        Hours.of(cell.text()).filter(hours -> !hours.sure()).isPresent())
                .filter(cell ->
                        dialogue.given(Question.Topic.CODE.key(cell.text())).isEmpty())
                .toList();
        if (unsure.size() >= SEVERAL) {
            used = true;
            Cell first = unsure.get(0);
            answer = dialogue.choose(new Question(
                    Question.Topic.CLOCK,
                    "",
                    first.place(),
                    Message.of(
                            "ask.clock",
                            first.text(),
                            Hours.of(first.text()).orElseThrow().slots()),
                    List.of(Dialogue.choice(DAYTIME, "ask.daytime"), Dialogue.choice("ask", "ask.eachTime"))));
        }
    }

    /** Whether a text's times depend on the answer. */
    boolean doubts(String text) {
        return used
                && Hours.of(text)
                        .filter(hours -> !hours.sure() || EARLY.matcher(text).find())
                        .isPresent();
    }

    /**
     * For such a text, unless she wants to be asked. Until she has answered, the guess keeps the other questions away.
     */
    Optional<Hours> of(String text) {
        int later = EARLY.matcher(text).find() ? 12 : 0;
        return Hours.of(text)
                .filter(hours -> answer.orElse(DAYTIME).equals(DAYTIME))
                .map(hours -> new Hours(
                        hours.words(),
                        hours.slots().stream()
                                .map(slot -> slot.start().getHour() < 7
                                        ? new TimeSlot(
                                                slot.start().plusHours(later),
                                                slot.end().plusHours(later))
                                        : slot)
                                .toList(),
                        true));
    }
}
