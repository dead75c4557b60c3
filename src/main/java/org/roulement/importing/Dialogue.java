package org.roulement.importing;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.roulement.core.base.BadInput;
import org.roulement.core.base.Message;

/** What one reading of a file asks, says and takes. */
public final class Dialogue {
    private static final int MOST_OPEN = 200;

    final Map<String, Question> asked = new LinkedHashMap<>();
    final Set<Message> notes = new LinkedHashSet<>();
    final Set<Cell> taken = new HashSet<>();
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

    static Question.Choice choice(String value, String key) {
        return new Question.Choice(value, Message.of(key));
    }
}
