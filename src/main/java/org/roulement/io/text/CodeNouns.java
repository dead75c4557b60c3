package org.roulement.io.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.roulement.core.rules.data.Term;
import org.roulement.core.unit.Unit;

/** What a rule calls its codes: a shift named Night is "a night", and one with a name of its own is "shift J12". */
final class CodeNouns {
    /** Names of shifts whose plural and gender are known. */
    static final List<String> COMMON = List.of("morning", "day", "wholeDay", "afternoon", "evening", "night");

    private final Words words;
    private final Unit unit;

    /** A {@code noun.} translation lists these, between bars. */
    enum Form {
        NAME(0),
        ONE(1),
        MANY(2),
        A(3),
        LONE(4);

        private final int index;

        Form(int index) {
            this.index = index;
        }
    }

    CodeNouns(Words words, Unit unit) {
        this.words = words;
        this.unit = unit;
    }

    /** Any of some codes. */
    String either(List<String> names, Form form) {
        if (names.stream().noneMatch(Term.Codes.WORDS::contains)
                && !names.stream().allMatch(name -> common(name).isPresent())) {
            return byCode(words.list(names, "list.or"), form);
        }
        return words.list(each(names, form), "list.or");
    }

    /** Days that follow each other, counted where they are alike: "2 nights then a day off". */
    String sequence(List<String> names, Form form) {
        List<String> steps = new ArrayList<>();
        int first = 0;
        for (int next = 1; next <= names.size(); next++) {
            if (next == names.size() || !names.get(next).equals(names.get(first))) {
                List<String> step = List.of(names.get(first));
                steps.add(
                        next - first == 1
                                ? either(step, form)
                                : words.say("sentence.inARow", next - first, either(step, Form.MANY)));
                first = next;
            }
        }
        return words.list(steps, "list.then");
    }

    private List<String> each(List<String> names, Form form) {
        return names.stream()
                .map(name -> (Term.Codes.WORDS.contains(name) ? Optional.of(name) : common(name))
                        .map(noun -> inForm("noun." + noun, form))
                        .orElseGet(() -> byCode(name, form)))
                .toList();
    }

    private String byCode(String codes, Form form) {
        return inForm("noun.shift", form).replace("*", codes);
    }

    private String inForm(String key, Form form) {
        return words.say(key).split("\\|", -1)[form.index];
    }

    /** A name that two shifts share would not say which is meant. */
    private Optional<String> common(String code) {
        return COMMON.stream()
                .filter(noun -> unit.shifts().stream()
                        .filter(shift -> shift.name().strip().equalsIgnoreCase(inForm("noun." + noun, Form.NAME)))
                        .map(shift -> shift.code().toString())
                        .toList()
                        .equals(List.of(code)))
                .findFirst();
    }
}
