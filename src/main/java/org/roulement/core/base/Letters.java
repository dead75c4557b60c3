package org.roulement.core.base;

import java.text.Normalizer;
import java.util.Locale;
import java.util.regex.Pattern;

/** Text as it is compared with what someone typed. */
public final class Letters {
    private static final Pattern MARKS = Pattern.compile("\\p{M}");

    private Letters() {}

    /** In lower case, with no accents. */
    public static String plain(String text) {
        return MARKS.matcher(Normalizer.normalize(text, Normalizer.Form.NFD))
                .replaceAll("")
                .toLowerCase(Locale.ROOT);
    }
}
