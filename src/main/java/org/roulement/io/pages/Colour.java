package org.roulement.io.pages;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.Locale;
import java.util.Optional;
import org.roulement.core.calendar.PublicHolidays;

/** A colour as 0xRRGGBB. */
public record Colour(int rgb) {
    public static final Colour INK = new Colour(0x1F2328);
    public static final Colour FAINT_INK = new Colour(0x59636E);
    public static final Colour RULE = new Colour(0xC5CBD3);
    public static final Colour WEEKEND = new Colour(0xE7E9ED);
    public static final Colour HEADING = new Colour(0xEEF0F3);
    public static final Colour HOLIDAY = new Colour(0xE9C9C4);
    public static final Colour ALERT = new Colour(0xB3261E);

    /** From {@code #rrggbb}. */
    public static Colour of(String hex) {
        return new Colour(Integer.parseInt(hex.substring(1), 16));
    }

    public String hex() {
        return String.format(Locale.ROOT, "#%06x", rgb);
    }

    /** This colour, or a paler one if dark text would not show on it. */
    public Colour pale() {
        boolean light = 299 * red() + 587 * green() + 114 * blue() >= 165_000;
        return light ? this : new Colour(((rgb & 0xFEFEFE) >> 1) + 0x808080).pale();
    }

    public int red() {
        return rgb >> 16 & 0xFF;
    }

    public int green() {
        return rgb >> 8 & 0xFF;
    }

    public int blue() {
        return rgb & 0xFF;
    }

    Colour grey() {
        return new Colour(0x010101 * ((299 * red() + 587 * green() + 114 * blue()) / 1000));
    }

    /** The shade of a weekend day or of a public holiday. */
    public static Optional<Colour> behind(LocalDate date, PublicHolidays holidays) {
        return holidays.contains(date)
                ? Optional.of(HOLIDAY)
                : Optional.of(WEEKEND).filter(shade -> date.getDayOfWeek().compareTo(DayOfWeek.SATURDAY) >= 0);
    }
}
