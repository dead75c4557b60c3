package org.roulement.shell.cli;

import java.util.ListResourceBundle;
import org.roulement.io.text.Words;

/** Gives picocli our translations under the keys that it looks for. */
final class HelpTexts extends ListResourceBundle {
    private final Words words;

    HelpTexts(Words words) {
        this.words = words;
    }

    @Override
    protected Object[][] getContents() {
        return words.keys().stream()
                .filter(key -> key.startsWith("help.") || key.startsWith("usage.") || key.startsWith("roulement."))
                .map(key -> new Object[] {key, words.say(key)})
                .toArray(Object[][]::new);
    }
}
