package org.roulement.importing;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.roulement.core.base.Code;
import org.roulement.core.base.Lists;
import org.roulement.core.base.TimeSlot;
import org.roulement.core.work.OnCallKind;

/** The rows of a sheet that give codes their times. */
record LegendReader(Reading reading) {
    /**
     * Takes each code that is followed on its row by its times, with or without a name between, as a shift, or as
     * on-call if its name says so.
     */
    void read(Grid grid) {
        for (int row = 0; row < grid.height(); row++) {
            List<Cell> cells = grid.filled(row);
            // A table's row of codes is no legend, though one may stand beside it.
            for (int from = Math.max(0, cells.size() - 4); from < cells.size(); from++) {
                boolean apart = from == 0
                        || cells.get(from).column() > cells.get(from - 1).column() + 1;
                if (apart && entry(cells.subList(from, cells.size()))) {
                    break;
                }
            }
        }
    }

    private boolean entry(List<Cell> cells) {
        Cell first = cells.get(0);
        List<String> texts = new ArrayList<>(cells.stream().map(Cell::text).toList());
        if (texts.size() > 2 && Values.time(texts.get(texts.size() - 2)).isPresent()) {
            texts.add(texts.size() - 1, "-");
        }
        Matcher found =
                Pattern.compile("(\\p{L}[\\p{L}\\d]{0,3})(?: ?[:=])? (.+)").matcher(String.join(" ", texts));
        Optional<Values.Timed> timed = found.matches() && !Values.saysTotal(first)
                ? Values.timed(found.group(2)).filter(each -> !each.words().matches(".*\\d.*"))
                : Optional.empty();
        if (timed.isEmpty() || (cells.size() == 1 && !first.text().matches("\\S+ ?[:=].*"))) {
            return false;
        }
        cells.forEach(reading.dialogue::take);
        TimeSlot slot = timed.get().slot();
        String name = timed.get().words().replaceFirst("[ :,]+$", "");
        Code code = new Code(found.group(1));
        if (reading.unit.onCallKinds().stream()
                .anyMatch(kind -> kind.code().value().equalsIgnoreCase(code.value()))) {
            return true;
        }
        if (Values.plain(name).matches("(astreintes?|on ?call)( .*)?")
                && reading.unit.shift(code).isEmpty()) {
            reading.change(
                    first,
                    unit -> unit.edit()
                            .onCallKinds(Lists.plus(unit.onCallKinds(), new OnCallKind(code, name, slot)))
                            .build());
            reading.dialogue.note("import.newOnCall", code, slot);
            return true;
        }
        reading.unit.shifts().stream()
                .filter(shift -> shift.code().value().equalsIgnoreCase(found.group(1)))
                .findFirst()
                .ifPresentOrElse(
                        shift -> {
                            if (!Codes.hasTimes(shift, slot)) {
                                reading.dialogue.note("import.keptTimes", shift.code(), slot);
                            }
                        },
                        () -> reading.codes.addShift(first, code.value(), name, slot));
        return true;
    }
}
