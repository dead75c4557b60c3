package org.roulement.shell.manual;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.commonmark.node.Link;
import org.commonmark.node.Node;
import org.junit.jupiter.api.Test;

class ManualTest {
    private static final Manual ENGLISH = new Manual(Locale.UK);
    private static final Manual FRENCH = new Manual(Locale.FRANCE);

    private static Stream<Node> within(Node node) {
        return Stream.concat(Stream.of(node), Section.children(node).stream().flatMap(ManualTest::within));
    }

    private static Stream<Node> nodes(Manual manual, String page) {
        return manual.page(page).stream()
                .flatMap(section -> section.blocks().stream())
                .flatMap(ManualTest::within);
    }

    /** A page that is changed in one language alone soon differs in these. */
    @Test
    void bothLanguagesHaveTheSameHeadingsRowsAndItems() {
        for (String page : Manual.PAGES) {
            Function<Manual, List<String>> shape = manual -> nodes(manual, page)
                    .map(node -> node.getClass().getSimpleName())
                    .filter(Set.of("Heading", "TableRow", "ListItem")::contains)
                    .toList();
            assertThat(shape.apply(FRENCH)).as(page).isEqualTo(shape.apply(ENGLISH));
        }
    }

    @Test
    void everyLinkLeadsToASectionOrToAFile() {
        Map.of(ENGLISH, Path.of("docs"), FRENCH, Path.of("docs", "fr")).forEach((manual, folder) -> {
            for (String page : Manual.PAGES) {
                assertThat(nodes(manual, page)
                                .filter(Link.class::isInstance)
                                .map(link -> ((Link) link).getDestination()))
                        .as(folder.resolve(page).toString())
                        .allMatch(link -> {
                            String file = link.split("#", 2)[0];
                            boolean inManual = file.isEmpty() || Manual.PAGES.contains(file.replace(".md", ""));
                            return inManual
                                    ? manual.target(page, link).isPresent()
                                    : link.startsWith("http") || Files.exists(folder.resolve(file));
                        });
            }
        });
    }

    @Test
    void searchIgnoresCaseAndAccentsAndPutsTitlesFirst() {
        assertThat(FRENCH.search("CLOTURER mois").get(0).section().page()).isEqualTo("changes");
        assertThat(ENGLISH.search("closing month").get(0).section().anchor()).isEqualTo("closing-a-month");
        assertThat(ENGLISH.search("closing zebra")).isEmpty();
    }
}
