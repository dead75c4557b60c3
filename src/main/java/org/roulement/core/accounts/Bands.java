package org.roulement.core.accounts;

import java.time.LocalDate;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.roulement.core.base.Interval;
import org.roulement.core.base.TimeSlot;
import org.roulement.core.rules.LawPack;

/** Cuts times into their bands. The night is the law's for overtime, or else 21:00 to 06:00. */
final class Bands {
    private final Terms terms;
    private final int nightStarts;
    private final int nightEnds;

    Bands(Terms terms) {
        this.terms = terms;
        Optional<LawPack.Article> night = terms.law("overtime-night");
        nightStarts = night.map(article -> article.value("start")).orElse(21 * 60);
        nightEnds = night.map(article -> article.value("end")).orElse(6 * 60);
    }

    /** The minutes that elapse in each band, of a time on someone's day. */
    Map<Band, Integer> of(LocalDate date, Interval time) {
        Map<Band, Integer> minutes = new EnumMap<>(Band.class);
        int from = time.start();
        while (from < time.end()) {
            int clock = Math.floorMod(from, TimeSlot.DAY);
            int next = IntStream.of(nightStarts, nightEnds, TimeSlot.DAY)
                    .filter(edge -> edge > clock)
                    .min()
                    .orElseThrow();
            int to = Math.min(time.end(), from + next - clock);
            minutes.merge(
                    at(date.plusDays(Math.floorDiv(from, TimeSlot.DAY)), clock),
                    new Interval(from, to).elapsedOn(date, terms.unit.zone()),
                    Integer::sum);
            from = to;
        }
        return minutes;
    }

    private Band at(LocalDate date, int clock) {
        boolean night = nightStarts > nightEnds
                ? clock >= nightStarts || clock < nightEnds
                : clock >= nightStarts && clock < nightEnds;
        return night ? Band.NIGHT : terms.isSundayOrHoliday(date) ? Band.SUNDAY : Band.DAY;
    }
}
