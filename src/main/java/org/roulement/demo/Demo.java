package org.roulement.demo;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.regex.Pattern;
import org.roulement.core.base.DateRange;
import org.roulement.core.edit.CycleEdits;
import org.roulement.core.unit.Unit;
import org.roulement.core.work.Cycle;
import org.roulement.io.json.UnitJson;
import org.roulement.io.text.Words;

/** An invented ward of thirty people, all named after trees, with a summer of leave and a week of sickness. */
public final class Demo {
    public static final DateRange SUMMER = new DateRange(LocalDate.of(2027, 6, 21), LocalDate.of(2027, 9, 12));
    public static final YearMonth JULY = YearMonth.of(2027, 7);

    private Demo() {}

    /** The ward with its cycles designed, and its summer not yet adapted. */
    public static Unit ward(UnitJson json, Words words) {
        try (InputStream in = requireNonNull(Demo.class.getResourceAsStream("/demo/ward.json"))) {
            String text = new String(in.readAllBytes(), UTF_8);
            return json.read(Pattern.compile("\\$\\{(\\w+)}")
                    .matcher(text)
                    .replaceAll(name -> words.say("demo." + name.group(1)))
                    .getBytes(UTF_8));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The ward with its cycles still to design. */
    public static Unit undesigned(UnitJson json, Words words) {
        Unit unit = ward(json, words);
        for (Cycle cycle : unit.cycles()) {
            unit = CycleEdits.cleared(unit, cycle);
        }
        return unit;
    }
}
