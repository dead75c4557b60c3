package org.roulement.importing;

import java.util.List;
import java.util.Locale;
import org.roulement.core.base.Message;

/**
 * Something that a file leaves open.
 *
 * @param subject the code or the name that it is about; empty for a question about the whole file
 * @param place where it first arose
 */
public record Question(Topic topic, String subject, Message place, Message text, List<Choice> choices) {
    /** The answer that takes up an offer. */
    public static final String YES = "yes";

    /** What is asked about. Each has a command-line option of its name. */
    public enum Topic {
        AS,
        SHEET,
        WEEKS,
        BLANKS,
        DATES,
        MONTH,
        UNTIL,
        CODE,
        PERSON,
        FROM,
        LASTS,
        CELLS,
        CLOCK,
        TABLE,
        /** These four are ranges, one on each line, that she gives unasked. */
        DAYS,
        NAMES,
        SHIFTS,
        SKIP,
        /** These two are offers, which hold nothing up. */
        CYCLE,
        NEEDS;

        public String option() {
            return "--" + name().toLowerCase(Locale.ROOT);
        }

        public String key(String subject) {
            return this + ":" + subject.toLowerCase(Locale.ROOT);
        }
    }

    /**
     * One answer.
     *
     * @param label text, or a {@link Message}
     * @param example whether the value only shows what to type
     */
    public record Choice(String value, Object label, boolean example) {
        public Choice(String value, Object label) {
            this(value, label, false);
        }
    }

    /** What its answer is filed under. */
    public String key() {
        return topic.key(subject);
    }
}
