package org.waterloop.desktop.help;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.commonmark.ext.gfm.tables.TableCell;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.node.Block;
import org.commonmark.node.Code;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.HardLineBreak;
import org.commonmark.node.IndentedCodeBlock;
import org.commonmark.node.Node;
import org.commonmark.node.SoftLineBreak;
import org.commonmark.node.Text;
import org.commonmark.parser.Parser;

/** Parsing, and ways through the tree that it gives. */
final class Markdown {
    private static final Parser PARSER =
            Parser.builder().extensions(List.of(TablesExtension.create())).build();

    private Markdown() {}

    static Node parse(String text) {
        return PARSER.parse(text);
    }

    static List<Node> children(Node parent) {
        return Stream.iterate(parent.getFirstChild(), Objects::nonNull, Node::getNext)
                .toList();
    }

    /** All of this kind at any depth, in reading order. */
    static <N extends Node> List<N> all(Node root, Class<N> kind) {
        return tree(root).filter(kind::isInstance).map(kind::cast).toList();
    }

    /** The words without their marks, on one line. */
    static String words(Node root) {
        return tree(root)
                .map(Markdown::ownWords)
                .collect(Collectors.joining())
                .replaceAll("\\s+", " ")
                .strip();
    }

    static Optional<String> code(Node block) {
        if (block instanceof FencedCodeBlock fenced) {
            return Optional.of(fenced.getLiteral().stripTrailing());
        }
        return block instanceof IndentedCodeBlock indented
                ? Optional.of(indented.getLiteral().stripTrailing())
                : Optional.empty();
    }

    private static Stream<Node> tree(Node root) {
        return Stream.concat(Stream.of(root), children(root).stream().flatMap(Markdown::tree));
    }

    private static String ownWords(Node node) {
        if (node instanceof Text text) {
            return text.getLiteral();
        }
        if (node instanceof Code code) {
            return code.getLiteral();
        }
        boolean parts = node instanceof Block
                || node instanceof TableCell
                || node instanceof SoftLineBreak
                || node instanceof HardLineBreak;
        return parts ? " " + code(node).orElse("") : "";
    }
}
