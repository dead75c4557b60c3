package org.roulement.shell.manual;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.node.Heading;
import org.commonmark.node.Node;
import org.commonmark.parser.Parser;
import org.roulement.core.base.Lists;

/** The pages for managers, in one language. The English ones lie in docs/, and the French in docs/fr/. */
public final class Manual {
    /** In the order of the contents. */
    public static final List<String> PAGES = List.of(
            "window",
            "team",
            "cycles",
            "part-time",
            "quality",
            "days",
            "adapting",
            "campaigns",
            "today",
            "paper",
            "staff-page",
            "changes",
            "accounts",
            "rules",
            "law",
            "staffing",
            "tasks",
            "training",
            "importing",
            "files");

    private static final int EXCERPT = 110;
    private static final int IN_TITLE = 10;

    private final List<Section> sections = new ArrayList<>();

    /** A section that has every word sought, and its text around the first. */
    public record Hit(Section section, String excerpt) {}

    public Manual(Locale locale) {
        Parser parser =
                Parser.builder().extensions(List.of(TablesExtension.create())).build();
        for (String page : PAGES) {
            String resource = "/manual/" + (locale.getLanguage().equals("fr") ? "fr/" : "") + page + ".md";
            try (Reader reader = new InputStreamReader(
                    requireNonNull(Manual.class.getResourceAsStream(resource), resource), StandardCharsets.UTF_8)) {
                for (Node block : Section.children(parser.parseReader(reader))) {
                    if (block instanceof Heading) {
                        sections.add(new Section(page, Section.textOf(block), new ArrayList<>()));
                    }
                    sections.get(sections.size() - 1).blocks().add(block);
                }
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    }

    /** The page that tells of a screen, by the screen's id. */
    public static String pageOf(String place) {
        return switch (place) {
            case "leave" -> "adapting";
            case "needs" -> "staffing";
            default -> PAGES.contains(place) ? place : PAGES.get(0);
        };
    }

    public List<Section> page(String page) {
        return Lists.without(sections, section -> !section.page().equals(page));
    }

    /** Where a link on a page leads. Nowhere, for a page that is only for programmers. */
    public Optional<Section> target(String from, String link) {
        String[] parts = link.split("#", 2);
        return page(parts[0].isEmpty() ? from : parts[0].replace(".md", "")).stream()
                .filter(section -> parts.length == 1 || section.anchor().equals(parts[1]))
                .findFirst();
    }

    /** The words of a query, as {@link #folded}. */
    public static List<String> wordsOf(String query) {
        return Arrays.stream(folded(query).split("[\\s']+", -1))
                .filter(word -> word.length() > 1)
                .toList();
    }

    /** In lower case and with no accents, letter for letter, so that a place in it is a place in the text. */
    public static String folded(String text) {
        StringBuilder folded = new StringBuilder();
        text.chars()
                .forEach(letter -> folded.append(
                        letter == '’'
                                ? '\''
                                : Character.toLowerCase(
                                        letter < 128
                                                ? (char) letter
                                                : Normalizer.normalize(
                                                                String.valueOf((char) letter), Normalizer.Form.NFD)
                                                        .charAt(0))));
        return folded.toString();
    }

    /** Those that have the words in their title come first, then those that have them most often. */
    public List<Hit> search(String query) {
        List<String> words = wordsOf(query);
        Map<Hit, Integer> scores = new LinkedHashMap<>();
        for (Section section : words.isEmpty() ? List.<Section>of() : sections) {
            String text = section.text();
            String folded = folded(text);
            if (words.stream().allMatch(folded::contains)) {
                int from = Math.max(
                        section.title().length(),
                        text.lastIndexOf(
                                ' ',
                                folded.indexOf(words.get(0), section.title().length()) - EXCERPT / 3));
                scores.put(
                        new Hit(
                                section,
                                "… "
                                        + text.substring(from, Math.min(text.length(), from + EXCERPT))
                                                .strip() + " …"),
                        words.stream()
                                .mapToInt(word -> folded.split(Pattern.quote(word), -1).length
                                        + (folded(section.title()).contains(word) ? IN_TITLE : 0))
                                .sum());
            }
        }
        return scores.entrySet().stream()
                .sorted(Map.Entry.<Hit, Integer>comparingByValue().reversed())
                .map(Map.Entry::getKey)
                .toList();
    }
}
