package org.roulement.importing;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.roulement.core.base.BadInput;
import org.roulement.core.base.Message;
import org.roulement.importing.sheet.Area;
import org.roulement.importing.sheet.Cell;
import org.roulement.importing.sheet.Grid;

/** What one reading of a file asks, says and takes. */
public final class Dialogue {
    static final String SKIP = "skip";

    private static final int MOST_OPEN = 200;

    final Map<String, Question> asked = new LinkedHashMap<>();
    final Set<Message> notes = new LinkedHashSet<>();
    final Set<Cell> taken = new HashSet<>();
    final Map<Cell, Import.Role> roles = new HashMap<>();
    final List<Question> offers = new ArrayList<>();
    private final Map<String, String> answers;
    private int open;

    Dialogue(Map<String, String> answers) {
        this.answers = answers;
    }

    /** The answer, if there is one yet. The reader goes on without it, so that all the questions come at once. */
    Optional<String> ask(Question question) {
        Optional<String> answer = given(question.key());
        if (asked.putIfAbsent(question.key(), question) == null && answer.isEmpty() && ++open > MOST_OPEN) {
            throw BadInput.at(question.place(), "import.tooManyQuestions");
        }
        return answer;
    }

    /** The same, when only its choices will do. */
    Optional<String> choose(Question question) {
        List<String> values =
                question.choices().stream().map(Question.Choice::value).toList();
        return ask(question)
                .map(answer -> values.stream()
                        .filter(answer::equalsIgnoreCase)
                        .findFirst()
                        .orElseThrow(
                                () -> BadInput.at(question.topic().option(), "input.unknownValue", answer, values)));
    }

    /** Whether she has taken it up. The import goes on either way. */
    boolean offer(Question.Topic topic, Message text) {
        offers.add(new Question(topic, "", Message.of("import.workbook"), text, List.of()));
        return accepts(topic);
    }

    boolean accepts(Question.Topic topic) {
        return given(topic.key("")).filter(Question.YES::equals).isPresent();
    }

    /** Those that she has pointed at on a sheet. */
    List<Area> areas(Question.Topic topic, Grid sheet) {
        return given(topic.key("")).stream()
                .flatMap(String::lines)
                .map(range -> Area.of(range).orElseThrow(() -> BadInput.at(topic.option(), "import.notRange", range)))
                .filter(area -> area.isOn(sheet))
                .toList();
    }

    Optional<String> given(String key) {
        return Optional.ofNullable(answers.get(key)).filter(answer -> !answer.isBlank());
    }

    boolean isSettled() {
        return open == 0;
    }

    public void note(String key, Object... arguments) {
        notes.add(Message.of(key, arguments));
    }

    public Cell take(Cell cell) {
        if (!cell.isBlank()) {
            taken.add(cell);
        }
        return cell;
    }

    void take(Cell cell, Import.Role role) {
        roles.put(take(cell), role);
    }

    static Question.Choice choice(String value, String key) {
        return new Question.Choice(value, Message.of(key));
    }
}
