package org.roulement.staffing.cli;

import java.time.Duration;
import java.time.LocalTime;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.roulement.core.base.BadInput;
import org.roulement.core.base.IntSetting;
import org.roulement.core.base.IntSettings;
import org.roulement.staffing.ShiftOption;
import org.roulement.staffing.search.Curve;
import org.roulement.staffing.search.ShiftRequest;
import picocli.CommandLine.Option;

/** The options of the command that designs shifts. */
final class ShiftOptions {
    private IntSettings<ShiftOption> settings = IntSettings.<ShiftOption>usual().with(ShiftOption.MOST_SHIFTS, 0);
    private List<LocalTime> starts = List.of();

    ShiftRequest request(Curve curve) {
        Map<ShiftOption, Integer> given = settings.values();
        int shortest = settings.get(ShiftOption.SHORTEST);
        int longest = settings.get(ShiftOption.LONGEST);
        // A usual length gives way to the one that was asked for.
        return new ShiftRequest(
                curve,
                settings.with(
                                ShiftOption.SHORTEST,
                                given.getOrDefault(ShiftOption.SHORTEST, Math.min(shortest, longest)))
                        .with(
                                ShiftOption.LONGEST,
                                given.getOrDefault(ShiftOption.LONGEST, Math.max(shortest, longest))),
                starts);
    }

    private void set(String name, ShiftOption option, String text) {
        IntSetting.Scale scale = option.scale();
        boolean hours = scale.measure() == IntSetting.Measure.HOURS;
        if (!text.matches(hours ? "\\d{1,4}([.,]\\d{1,9})?" : "\\d{1,9}")) {
            throw BadInput.at(name, hours ? "curve.notFigure" : "input.notWhole", text);
        }
        int value = hours ? (int) Math.round(60 * Double.parseDouble(text.replace(',', '.'))) : Integer.parseInt(text);
        if (value < scale.least() || value > scale.most()) {
            throw BadInput.at(
                    name,
                    "input.outOfRange",
                    text,
                    hours ? Duration.ofMinutes(scale.least()) : scale.least(),
                    hours ? Duration.ofMinutes(scale.most()) : scale.most());
        }
        settings = settings.with(option, value);
    }

    @Option(names = "--min-hours", paramLabel = "H", descriptionKey = "help.minHours")
    void shortest(String text) {
        set("--min-hours", ShiftOption.SHORTEST, text);
    }

    @Option(names = "--max-hours", paramLabel = "H", descriptionKey = "help.maxHours")
    void longest(String text) {
        set("--max-hours", ShiftOption.LONGEST, text);
    }

    @Option(names = "--max-shifts", paramLabel = "N", descriptionKey = "help.maxShifts")
    void mostShifts(String text) {
        set("--max-shifts", ShiftOption.MOST_SHIFTS, text);
    }

    @Option(names = "--every", paramLabel = "MIN", descriptionKey = "help.every")
    void every(String text) {
        set("--every", ShiftOption.EVERY, text);
    }

    @Option(names = "--starts", paramLabel = "HH:MM,…", descriptionKey = "help.starts")
    void starts(String text) {
        starts = Arrays.stream(text.split(",", -1))
                .map(String::strip)
                .map(time -> {
                    if (!time.matches("([01]?\\d|2[0-3]):[0-5]\\d")) {
                        throw BadInput.at("--starts", "curve.notTime", time);
                    }
                    return LocalTime.parse(time.length() == 4 ? "0" + time : time);
                })
                .toList();
    }

    @Option(names = "--handover", paramLabel = "MIN", descriptionKey = "help.handover")
    void handover(String text) {
        set("--handover", ShiftOption.HANDOVER, text);
    }

    @Option(names = "--break", paramLabel = "MIN", descriptionKey = "help.break")
    void mealBreak(String text) {
        set("--break", ShiftOption.BREAK, text);
    }

    @Option(names = "--break-after", paramLabel = "H", descriptionKey = "help.breakAfter")
    void breakAfter(String text) {
        set("--break-after", ShiftOption.BREAK_AFTER, text);
    }

    @Option(names = "--break-by", paramLabel = "H", descriptionKey = "help.breakBy")
    void breakBy(String text) {
        set("--break-by", ShiftOption.BREAK_BY, text);
    }

    @Option(names = "--paid-break", descriptionKey = "help.paidBreak")
    void paidBreak(boolean paid) {
        settings = settings.with(ShiftOption.BREAK_PAID, paid ? 1 : 0);
    }

    @Option(names = "--part-time", paramLabel = "PERCENT", descriptionKey = "help.partTime")
    void partTime(String text) {
        set("--part-time", ShiftOption.PART_TIME_SHARE, text);
    }

    @Option(names = "--part-time-hours", paramLabel = "H", descriptionKey = "help.partTimeHours")
    void partTimeShortest(String text) {
        set("--part-time-hours", ShiftOption.PART_TIME_SHORTEST, text);
    }

    @Option(names = "--no-midnight", descriptionKey = "help.noMidnight")
    void noMidnight(boolean none) {
        settings = settings.with(ShiftOption.MIDNIGHT, none ? 0 : 1);
    }

    @Option(names = "--shortfall", paramLabel = "PERCENT", descriptionKey = "help.shortfall")
    void shortfall(String text) {
        set("--shortfall", ShiftOption.SHORTFALL, text);
    }
}
