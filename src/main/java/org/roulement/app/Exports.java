package org.roulement.app;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.roulement.exchange.PlanningCsv;
import org.roulement.model.BadInput;
import org.roulement.model.DateRange;
import org.roulement.model.Message;
import org.roulement.model.PersonId;
import org.roulement.model.Planning;
import org.roulement.model.Unit;
import org.roulement.print.Pdf;
import org.roulement.print.WallPlanning;
import org.roulement.text.Words;

/** A period of a planning as a document. */
public final class Exports {
    public static final String PDF = ".pdf";
    public static final String CSV = ".csv";
    public static final List<String> EXTENSIONS = List.of(PDF, CSV);

    private Exports() {}

    /** Writes the format that the file's extension names, for everyone or for one person. */
    public static void write(Path file, Words words, Unit unit, DateRange period, @Nullable PersonId only) {
        Integer rank = unit.ranks().get(only);
        if (only != null && rank == null) {
            throw new BadInput(Message.of("input.unknownPerson", only));
        }
        List<Integer> people = rank == null ? unit.ranksByTeam() : List.of(rank);
        Disk.write(
                file,
                Disk.extension(file, EXTENSIONS).equals(PDF)
                        ? wallPlanning(words, unit, period, people).bytes()
                        : PlanningCsv.write(
                                Planning.of(unit, period),
                                people.stream().sorted().toList()));
    }

    public static Pdf wallPlanning(Words words, Unit unit, DateRange period, List<Integer> people) {
        return WallPlanning.of(words, unit, period, people, LocalDate.now(unit.zone()));
    }
}
