package org.roulement.shell.manual;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;
import org.commonmark.ext.gfm.tables.TableCell;
import org.commonmark.node.Code;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.Image;
import org.commonmark.node.ListItem;
import org.commonmark.node.Node;
import org.commonmark.node.SoftLineBreak;
import org.commonmark.node.Text;

/**
 * A heading of a page, and what lies under it up to the next.
 *
 * @param page the name of its file, without the extension
 */
public record Section(String page, String title, List<Node> blocks) {
    /** What a link names it by, after its page and a "#". */
    public String anchor() {
        return title.toLowerCase(Locale.ROOT)
                .replaceAll("[^\\p{L}\\p{N} -]", "")
                .replace(' ', '-');
    }

    public String text() {
        return blocks.stream().map(Section::textOf).collect(joining(" "));
    }

    public static List<Node> children(Node parent) {
        return Stream.iterate(parent.getFirstChild(), Objects::nonNull, Node::getNext)
                .toList();
    }

    /** Without its markup and its pictures. */
    public static String textOf(Node node) {
        if (node instanceof Text text) {
            return text.getLiteral();
        }
        if (node instanceof Code code) {
            return code.getLiteral();
        }
        if (node instanceof FencedCodeBlock code) {
            return code.getLiteral();
        }
        boolean apart = node instanceof SoftLineBreak || node instanceof TableCell || node instanceof ListItem;
        return node instanceof Image
                ? ""
                : children(node).stream().map(Section::textOf).collect(joining()) + (apart ? " " : "");
    }
}
