package org.roulement.core.calendar;

import de.focus_shift.jollyday.core.Holiday;
import de.focus_shift.jollyday.core.HolidayCalendar;
import de.focus_shift.jollyday.core.HolidayManager;
import de.focus_shift.jollyday.core.HolidayType;
import de.focus_shift.jollyday.core.ManagerParameters;
import java.time.LocalDate;
import java.time.MonthDay;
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
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.roulement.core.unit.Unit;
import org.roulement.core.work.HolidayChange;

/** The public holidays of a country or region, such as {@code FR} or {@code CH-VD}, as a unit has changed them. */
public final class PublicHolidays {
    private static final Map<String, Map<LocalDate, Day>> BY_REGION_AND_YEAR = new ConcurrentHashMap<>();

    private final @Nullable String region;

    private final List<HolidayChange> changes;

    private PublicHolidays(@Nullable String region, List<HolidayChange> changes) {
        this.region = region;
        this.changes = changes;
    }

    public static PublicHolidays of(Unit unit) {
        return new PublicHolidays(unit.holidays(), unit.holidayChanges());
    }

    /** The code that a region is listed under. Paris and the overseas territories have several. */
    public static String listed(String region) {
        return region.equals("FR-75")
                ? "FR-75C"
                : Overseas.named(region).map(overseas -> overseas.region).orElse(region);
    }

    /** Whether a code is one that the library does not know. */
    public static boolean isAdded(String region) {
        return !listed(region).equals(region) || Overseas.named(region).isPresent();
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
        if (country.equals("FR")) {
            Arrays.stream(Overseas.values())
                    .forEach(each -> regions.put(each.region, new Locale("", each.name()).getDisplayCountry(locale)));
        }
        return regions;
    }

    public static boolean knows(String code) {
        String region = listed(code);
        String country = region.split("-", -1)[0];
        return countries().contains(country)
                && (region.equals(country) || regionsOf(country, Locale.ROOT).containsKey(region));
    }

    public boolean contains(LocalDate date) {
        return on(date).isPresent();
    }

    public Optional<Day> on(LocalDate date) {
        Optional<Day> day = ofRegion(date);
        for (HolidayChange change : changes) {
            if (change.date().equals(date)
                    || (change.yearly() && date.isAfter(change.date()) && recurs(change, date))) {
                day = change.removed() ? Optional.empty() : Optional.of(new Day("", locale -> change.name()));
            }
        }
        return day;
    }

    private boolean recurs(HolidayChange change, LocalDate date) {
        Optional<String> key = ofRegion(change.date()).map(Day::key);
        return (change.removed() && key.isPresent())
                ? key.equals(ofRegion(date).map(Day::key))
                : MonthDay.from(change.date()).equals(MonthDay.from(date));
    }

    private Optional<Day> ofRegion(LocalDate date) {
        String known = region;
        if (known == null) {
            return Optional.empty();
        }
        return Optional.ofNullable(BY_REGION_AND_YEAR
                .computeIfAbsent(known + "/" + date.getYear(), key -> load(listed(known), date.getYear()))
                .get(date));
    }

    /** The library also lists observances, which are working days, and some days twice. */
    private static Map<LocalDate, Day> load(String region, int year) {
        Optional<Overseas> overseas = Overseas.named(region);
        String[] path =
                (overseas.isPresent() ? "FR" : region).toLowerCase(Locale.ROOT).split("-", -1);
        Map<LocalDate, Day> days = new HashMap<>();
        manager(path[0]).getHolidays(Year.of(year), Arrays.copyOfRange(path, 1, path.length)).stream()
                .filter(holiday -> holiday.getType() != HolidayType.OBSERVANCE)
                .sorted(Comparator.comparing(Holiday::getPropertiesKey))
                .forEach(holiday -> days.putIfAbsent(
                        holiday.getDate(), new Day(holiday.getPropertiesKey(), holiday::getDescription)));
        overseas.map(each -> each.abolition)
                .ifPresent(day -> days.putIfAbsent(day.atYear(year), new Day("ABOLITION", locale -> "")));
        return days;
    }

    private static HolidayManager manager(String country) {
        return HolidayManager.getInstance(ManagerParameters.create(country.toLowerCase(Locale.ROOT)));
    }

    /** One public holiday. */
    public static final class Day {
        private final String key;
        private final Function<Locale, String> name;

        private Day(String key, Function<Locale, String> name) {
            this.key = key;
            this.name = name;
        }

        /**
         * The same from year to year and country to country, such as {@code christian.EASTER_MONDAY}; empty for a
         * unit's own.
         */
        public String key() {
            return key;
        }

        /** The library's name or the unit's, for the days that have none in our own translations. */
        public String fallbackName(Locale locale) {
            return name.apply(locale);
        }
    }
}
