package org.roulement.planning.advice;

import java.util.Collection;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.roulement.core.day.Day;
import org.roulement.core.entry.Change;
import org.roulement.core.rules.Cover;
import org.roulement.core.rules.time.Alphabet;
import org.roulement.core.rules.time.Stretch;
import org.roulement.core.unit.CellCode;
import org.roulement.core.unit.Unit;
import org.roulement.planning.search.PlanningEvaluator;

/** A code for one cell of the rows. */
record Edit(int person, int day, byte code) {
    /** The rows with these edits. Those that are not touched are shared. */
    static byte[][] applied(byte[][] rows, Collection<Edit> edits) {
        byte[][] edited = rows.clone();
        edits.stream().mapToInt(Edit::person).distinct().forEach(person -> edited[person] = rows[person].clone());
        edits.forEach(edit -> edited[edit.person][edit.day] = edit.code);
        return edited;
    }

    /** A day that was not planned comes from no code, and a rest that returns to the cycle has the cycle's kind. */
    Change change(PlanningEvaluator evaluator) {
        Stretch timeline = evaluator.lowered().timeline();
        Unit unit = evaluator.lowered().unit();
        Day cell = evaluator.cell(person, day);
        boolean ownRest = code == timeline.alphabet().rest() && unit.isRest(cell.cycleCode());
        return new Change(
                unit.people().get(person).id(),
                timeline.dates().date(day),
                cell.unplanned() ? CellCode.AS_PLANNED : cell.code(),
                ownRest ? cell.cycleCode() : timeline.alphabet().code(code));
    }

    /** Each way to count someone in a cover. */
    static Stream<Edit> onto(Cover cover, int person) {
        return cover.shifts().stream()
                .flatMap(starts -> IntStream.range(0, Long.SIZE)
                        .filter(code -> Alphabet.contains(starts.codes(), code))
                        .mapToObj(code -> new Edit(person, starts.cell(), (byte) code)));
    }
}
