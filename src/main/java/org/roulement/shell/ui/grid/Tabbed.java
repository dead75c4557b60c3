package org.roulement.shell.ui.grid;

import static java.util.stream.Collectors.joining;

import java.util.IntSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.roulement.core.base.BadInput;
import org.roulement.core.base.Code;
import org.roulement.core.base.Message;

/** Cells as spreadsheets put them on the clipboard: tabs between columns, and a line for each row. */
final class Tabbed {
    private Tabbed() {}

    /** The rectangle that holds these cells. */
    static String copy(Set<At> cells, Function<At, Code> codeAt) {
        IntSummaryStatistics rows = cells.stream().mapToInt(At::row).summaryStatistics();
        IntSummaryStatistics columns = cells.stream().mapToInt(At::column).summaryStatistics();
        return IntStream.rangeClosed(rows.getMin(), rows.getMax())
                .mapToObj(row -> IntStream.rangeClosed(columns.getMin(), columns.getMax())
                        .mapToObj(column -> text(codeAt.apply(new At(row, column))))
                        .collect(joining("\t")))
                .collect(joining("\n", "", "\n"));
    }

    /** A spreadsheet would take -+AST for a formula, so a rest with on-call has a dot. */
    private static String text(Code code) {
        return code.value().replaceFirst("^-(?=[+/])", "·");
    }

    /**
     * One code fills the selection, and a block starts at its top left. Refuses an unknown code, or a block that does
     * not fit.
     */
    static Map<At, Code> paste(String text, Set<At> selected, At corner, Spelling spelling) {
        List<List<String>> block =
                text.lines().map(line -> List.of(line.split("\t", -1))).toList();
        Function<String, Code> read = name -> spelling.read(name).orElseThrow(() -> spelling.refusal(name));
        Map<At, Code> pasted = new LinkedHashMap<>();
        if (block.size() == 1 && block.get(0).size() == 1) {
            selected.forEach(at -> pasted.put(at, read.apply(block.get(0).get(0))));
            return pasted;
        }
        int top = selected.stream().mapToInt(At::row).min().orElseThrow();
        int left = selected.stream().mapToInt(At::column).min().orElseThrow();
        int width = block.stream().mapToInt(List::size).max().orElse(0);
        if (top + block.size() - 1 > corner.row() || left + width - 1 > corner.column()) {
            throw new BadInput(Message.of("input.pasteTooLarge", block.size(), width));
        }
        for (int row = 0; row < block.size(); row++) {
            for (int column = 0; column < block.get(row).size(); column++) {
                pasted.put(
                        new At(top + row, left + column),
                        read.apply(block.get(row).get(column)));
            }
        }
        return pasted;
    }
}
