package org.roulement.core.calendar;

import de.focus_shift.jollyday.core.Holiday;
import de.focus_shift.jollyday.core.HolidayCalendar;
import de.focus_shift.jollyday.core.HolidayManager;
import de.focus_shift.jollyday.core.HolidayType;
import de.focus_shift.jollyday.core.ManagerParameters;
import java.time.LocalDate;
import java.time.Year;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.roulement.core.unit.Unit;

/** The public holidays of a country or region, such as {@code FR} or {@code CH-VD}. */
public final class PublicHolidays {
    private static final Map<String, Map<LocalDate, Day>> BY_REGION_AND_YEAR = new ConcurrentHashMap<>();

    private final @Nullable String region;

    private PublicHolidays(@Nullable String region) {
        this.region = region;
    }

    public static PublicHolidays of(Unit unit) {
        return new PublicHolidays(unit.holidays());
    }

    /** The codes of the countries whose holidays are known. */
    public static List<String> countries() {
        Set<String> countries = Set.of(Locale.getISOCountries());
        return Arrays.stream(HolidayCalendar.values())
                .map(HolidayCalendar::getId)
                .filter(countries::contains)
                .sorted()
                .toList();
    }

    /** The regions of a country that have holidays of their own: their names, by full code. */
    public static Map<String, String> regionsOf(String country, Locale locale) {
        Map<String, String> regions = new TreeMap<>();
        manager(country)
                .getCalendarHierarchy()
                .getChildren()
                .forEach((id, child) ->
                        regions.put(country + "-" + id.toUpperCase(Locale.ROOT), child.getDescription(locale)));
        return regions;
    }

    public static boolean knows(String region) {
        String country = region.split("-", -1)[0];
        return countries().contains(country)
                && (region.equals(country) || regionsOf(country, Locale.ROOT).containsKey(region));
    }

    public boolean contains(LocalDate date) {
        return on(date).isPresent();
    }

    public Optional<Day> on(LocalDate date) {
        String known = region;
        if (known == null) {
            return Optional.empty();
        }
        return Optional.ofNullable(BY_REGION_AND_YEAR
                .computeIfAbsent(known + "/" + date.getYear(), key -> load(known, date.getYear()))
                .get(date));
    }

    /** The library also lists observances, which are working days, and some days twice. */
    private static Map<LocalDate, Day> load(String region, int year) {
        String[] path = region.toLowerCase(Locale.ROOT).split("-", -1);
        Map<LocalDate, Day> days = new HashMap<>();
        manager(path[0]).getHolidays(Year.of(year), Arrays.copyOfRange(path, 1, path.length)).stream()
                .filter(holiday -> holiday.getType() != HolidayType.OBSERVANCE)
                .sorted(Comparator.comparing(Holiday::getPropertiesKey))
                .forEach(holiday -> days.putIfAbsent(holiday.getDate(), new Day(holiday)));
        return days;
    }

    private static HolidayManager manager(String country) {
        return HolidayManager.getInstance(ManagerParameters.create(country.toLowerCase(Locale.ROOT)));
    }

    /** One public holiday. */
    public static final class Day {
        private final Holiday holiday;

        private Day(Holiday holiday) {
            this.holiday = holiday;
        }

        /** The same from year to year and country to country, such as {@code christian.EASTER_MONDAY}. */
        public String key() {
            return holiday.getPropertiesKey();
        }

        /** The library's name, for the days that have none in our own translations. */
        public String fallbackName(Locale locale) {
            return holiday.getDescription(locale);
        }
    }
}
