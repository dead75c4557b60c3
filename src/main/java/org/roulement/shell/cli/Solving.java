package org.roulement.shell.cli;

import static java.util.Objects.requireNonNullElse;

import java.time.Duration;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.roulement.core.base.BadInput;
import org.roulement.core.base.Message;
import org.roulement.engine.Search;
import picocli.CommandLine.Option;

/** The options of every command that solves. */
public final class Solving {
    private static final Duration USUAL = Duration.ofSeconds(30);
    private static final Duration MOST_TO_WRITE = Duration.ofMillis(700);

    @Option(names = "--time-limit", paramLabel = "SECONDS", descriptionKey = "help.timeLimit")
    private @Nullable Duration timeLimit;

    @Option(names = "--seed", paramLabel = "N", descriptionKey = "help.seed")
    private int seed = 1;

    /** Starts the clock. */
    public Search start() {
        return start(USUAL);
    }

    /** The same, for a command with its own usual limit. */
    public Search start(Duration usual) {
        return new Search(requireNonNullElse(timeLimit, usual), seed);
    }

    /** A search for one of several steps, with a share of the time. */
    public Search share(int percent) {
        return new Search(
                requireNonNullElse(timeLimit, USUAL).multipliedBy(percent).dividedBy(100), seed);
    }

    /** Checking and writing a large planning takes a moment, which is part of the time limit. */
    public static Search leavingTimeToWrite(Search whole) {
        Duration limit = whole.remaining();
        return whole.part(limit.minus(Collections.min(List.of(MOST_TO_WRITE, limit.dividedBy(16)))));
    }

    static Duration seconds(String text) {
        Duration limit = text.matches("\\d{1,7}([.,]\\d{1,9})?")
                ? Duration.ofMillis(Math.round(1000 * Double.parseDouble(text.replace(',', '.'))))
                : Duration.ZERO;
        if (limit.isZero()) {
            throw new BadInput(Message.of("input.notSeconds", text));
        }
        return limit;
    }

    static int whole(String text) {
        try {
            return Integer.parseInt(text);
        } catch (NumberFormatException e) {
            throw new BadInput(Message.of("input.notWhole", text));
        }
    }
}
