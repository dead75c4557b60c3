package org.roulement.staffing.cli;

import java.math.BigDecimal;
import java.time.DayOfWeek;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.roulement.core.base.BadInput;
import org.roulement.core.base.IntSetting;
import org.roulement.core.base.TimeSlot;
import org.roulement.importing.sheet.Almanac;
import org.roulement.importing.sheet.Values;
import org.roulement.staffing.ShiftCosts;
import org.roulement.staffing.Staffing;
import org.roulement.staffing.StaffingValidator;
import picocli.CommandLine.Option;

/** What work costs, for the command that designs shifts. */
final class CostOptions {
    private static final String PREMIUM = "--premium";
    private static final Pattern PARTS = Pattern.compile("(\\d+)%?(?:@([A-Za-z+]+))?(?:@([\\d:]+)-([\\d:]+))?");

    @Option(names = "--hourly-cost", paramLabel = "AMOUNT", descriptionKey = "help.hourlyCost")
    private String hourly = "";

    @Option(names = "--shift-cost", paramLabel = "AMOUNT", descriptionKey = "help.shiftCost")
    private String perShift = "";

    @Option(names = PREMIUM, paramLabel = "PERCENT[@DAYS][@HH:MM-HH:MM]", descriptionKey = "help.premium")
    private List<String> premiums = new ArrayList<>();

    /** Those that were given, in place of some that were stored. With no hourly cost, an hour costs 1. */
    Staffing over(Staffing stored) {
        if (hourly.isEmpty() && perShift.isEmpty() && premiums.isEmpty()) {
            return stored;
        }
        ShiftCosts was = stored.costs();
        return stored.withCosts(new ShiftCosts(
                !hourly.isEmpty()
                        ? ShiftOptions.amount("--hourly-cost", hourly, 0.01, StaffingValidator.HIGHEST_PRICE)
                        : was.isSet() ? was.hourly() : BigDecimal.ONE,
                perShift.isEmpty()
                        ? was.perShift()
                        : ShiftOptions.amount("--shift-cost", perShift, 0, StaffingValidator.HIGHEST_PRICE),
                premiums.isEmpty()
                        ? was.premiums()
                        : premiums.stream().map(CostOptions::premium).toList()));
    }

    private static ShiftCosts.Premium premium(String text) {
        Matcher parts = PARTS.matcher(text);
        if (!parts.matches()) {
            throw BadInput.at(PREMIUM, "costs.notPremium", text);
        }
        return new ShiftCosts.Premium(
                ShiftOptions.value(
                        PREMIUM,
                        new IntSetting.Scale(IntSetting.Measure.PERCENT, 0, 1, StaffingValidator.HIGHEST_PREMIUM),
                        parts.group(1)),
                parts.group(3) == null
                        ? new TimeSlot(LocalTime.MIDNIGHT, LocalTime.MIDNIGHT)
                        : new TimeSlot(
                                ShiftOptions.time(PREMIUM, parts.group(3)),
                                ShiftOptions.time(PREMIUM, parts.group(4).replace("24:00", "00:00"))),
                parts.group(2) == null
                        ? List.of()
                        : Arrays.stream(parts.group(2).split("\\+", -1))
                                .map(name -> weekday(name, text))
                                .toList());
    }

    private static DayOfWeek weekday(String name, String text) {
        return Arrays.stream(DayOfWeek.values())
                .filter(day -> Almanac.names(Values.plain(name), day))
                .findFirst()
                .orElseThrow(() -> BadInput.at(PREMIUM, "costs.notPremium", text));
    }
}
