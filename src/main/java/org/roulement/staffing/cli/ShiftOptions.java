package org.roulement.staffing.cli;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalTime;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.roulement.core.base.BadInput;
import org.roulement.core.base.IntSetting;
import org.roulement.core.base.IntSettings;
import org.roulement.core.validation.Checks;
import org.roulement.importing.sheet.Spreadsheet;
import org.roulement.importing.sheet.Values;
import org.roulement.shell.cli.Terminal;
import org.roulement.staffing.Break;
import org.roulement.staffing.ShiftOption;
import org.roulement.staffing.Staffing;
import org.roulement.staffing.StaffingValidator;
import org.roulement.staffing.workload.CountsTable;
import org.roulement.staffing.workload.PastCounts;
import org.roulement.staffing.workload.Workloads;
import picocli.CommandLine.Option;

/** The options of the command that designs shifts. */
final class ShiftOptions {
    private IntSettings<ShiftOption> settings = IntSettings.usual();
    private List<LocalTime> starts = List.of();
    private List<Break> breaks = List.of();
    private int chance;
    private Optional<BigDecimal> perPerson = Optional.empty();

    /** Those that were given, in place of some that were stored. */
    Staffing over(Staffing stored) {
        Map<ShiftOption, Integer> given = settings.values();
        IntSettings<ShiftOption> all = stored.options().under(settings);
        int shortest = all.get(ShiftOption.SHORTEST);
        int longest = all.get(ShiftOption.LONGEST);
        // A usual length gives way to the one that was asked for.
        if (shortest > longest) {
            all = all.with(ShiftOption.SHORTEST, given.getOrDefault(ShiftOption.SHORTEST, longest))
                    .with(ShiftOption.LONGEST, given.getOrDefault(ShiftOption.LONGEST, shortest));
        }
        return stored.withOptions(all)
                .withStarts(starts.isEmpty() ? stored.starts() : starts)
                .withBreaks(breaks.isEmpty() ? stored.breaks() : breaks);
    }

    /** The file's, if it is to be read as past counts. */
    Optional<PastCounts> counts(Path file, Terminal terminal) {
        if (chance == 0 && perPerson.isEmpty()) {
            return Optional.empty();
        }
        Spreadsheet spreadsheet = Spreadsheet.of(file);
        try {
            CountsTable table = CountsTable.of(spreadsheet);
            if (table.incomplete() > 0) {
                terminal.complain(terminal.words().say("counts.incomplete", table.incomplete()));
            }
            PastCounts counts = new PastCounts(
                    "", chance == 0 ? PastCounts.USUAL_CHANCE : chance, perPerson.orElse(BigDecimal.ONE), table.days());
            StaffingValidator.validate(Staffing.NONE.withWorkloads(Workloads.NONE.withCounts("", counts)));
            return Optional.of(counts);
        } catch (BadInput bad) {
            throw bad.within(file);
        }
    }

    void requireNoCounts() {
        if (chance != 0 || perPerson.isPresent()) {
            throw BadInput.at(chance != 0 ? "--chance" : "--one-for", "counts.onlyTable");
        }
    }

    private void set(String name, ShiftOption option, String text) {
        settings = settings.with(option, value(name, option.scale(), text));
    }

    static int value(String name, IntSetting.Scale scale, String text) {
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
        return value;
    }

    static BigDecimal amount(String name, String text, double least, int most) {
        BigDecimal amount = Values.number(text).orElseThrow(() -> BadInput.at(name, "curve.notFigure", text));
        Checks.between(name, amount, least, most);
        return amount;
    }

    static LocalTime time(String name, String text) {
        if (!text.matches("([01]?\\d|2[0-3]):[0-5]\\d")) {
            throw BadInput.at(name, "curve.notTime", text);
        }
        return LocalTime.parse(text.length() == 4 ? "0" + text : text);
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
                .map(time -> time("--starts", time))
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

    @Option(names = "--other-breaks", paramLabel = "MIN@H-H[+],…", descriptionKey = "help.otherBreaks")
    void otherBreaks(String text) {
        String name = "--other-breaks";
        breaks = Arrays.stream(text.split(",", -1))
                .map(each -> {
                    Matcher parts =
                            Pattern.compile("(\\d+)@([\\d.]+)-([\\d.]+)(\\+?)").matcher(each.strip());
                    if (!parts.matches()) {
                        throw BadInput.at(name, "design.notBreak", each);
                    }
                    return new Break(
                            value(name, Break.LENGTHS, parts.group(1)),
                            value(name, ShiftOption.BREAK_AFTER.scale(), parts.group(2)),
                            value(name, ShiftOption.BREAK_BY.scale(), parts.group(3)),
                            !parts.group(4).isEmpty());
                })
                .toList();
    }

    @Option(names = "--chance", paramLabel = "PERCENT", descriptionKey = "help.chance")
    void chance(String text) {
        chance = value(
                "--chance",
                new IntSetting.Scale(IntSetting.Measure.PERCENT, PastCounts.USUAL_CHANCE, PastCounts.LEAST_CHANCE, 100),
                text);
    }

    @Option(names = "--one-for", paramLabel = "N", descriptionKey = "help.oneFor")
    void oneFor(String text) {
        perPerson = Optional.of(amount("--one-for", text, 0.01, StaffingValidator.HIGHEST_COUNT));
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
