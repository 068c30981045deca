package org.waterloop.desktop.help;

import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.MatchResult;
import java.util.stream.Stream;
import javafx.scene.AccessibleRole;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.MenuItem;
import javafx.scene.control.Tooltip;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import javafx.scene.shape.Path;
import javafx.scene.text.Text;
import javafx.scene.text.TextFlow;
import org.commonmark.node.Code;
import org.commonmark.node.HardLineBreak;
import org.commonmark.node.Link;
import org.commonmark.node.Node;
import org.commonmark.node.SoftLineBreak;
import org.commonmark.node.StrongEmphasis;
import org.waterloop.desktop.text.Messages;
import org.waterloop.desktop.widget.Widgets;

/** Running text with its links and code, on which the words that are searched for are marked. */
final class Prose extends TextFlow {
    private final Path marks = Widgets.styled(new Path(), "marks");
    private final StringBuilder written = new StringBuilder();
    private List<MatchResult> marked = List.of();

    private Prose() {
        getStyleClass().add("prose");
        marks.setManaged(false);
        getChildren().add(marks);
    }

    static Prose plain(String text, String styleClass) {
        Prose prose = Widgets.styled(new Prose(), styleClass);
        prose.write(text, List.of());
        return prose;
    }

    /** The consumer gets the address of a link that is followed. */
    static Prose of(Node inlines, Consumer<String> follow) {
        Prose prose = new Prose();
        prose.writeAll(inlines, List.of(), follow);
        return prose;
    }

    static void copy(String text) {
        Clipboard.getSystemClipboard().setContent(Map.of(DataFormat.PLAIN_TEXT, text));
    }

    /** Tells whether there was anything to mark. */
    boolean mark(Search search) {
        marked = search.matches(written.toString());
        requestLayout();
        return !marked.isEmpty();
    }

    @Override
    protected void layoutChildren() {
        super.layoutChildren();
        if (!marked.isEmpty() || !marks.getElements().isEmpty()) {
            marks.getElements()
                    .setAll(marked.stream()
                            .flatMap(match -> Stream.of(rangeShape(match.start(), match.end())))
                            .toList());
        }
    }

    private void writeAll(Node parent, List<String> styles, Consumer<String> follow) {
        for (Node node : Markdown.children(parent)) {
            if (node instanceof org.commonmark.node.Text text) {
                write(text.getLiteral(), styles);
            } else if (node instanceof Code code) {
                offerCopy(write(code.getLiteral(), with(styles, "code")), code.getLiteral());
            } else if (node instanceof SoftLineBreak || node instanceof HardLineBreak) {
                write(node instanceof SoftLineBreak ? " " : "\n", styles);
            } else if (node instanceof Link link) {
                makeLink(write(Markdown.words(link), with(styles, "link")), link.getDestination(), follow);
            } else {
                writeAll(node, with(styles, node instanceof StrongEmphasis ? "strong" : "emphasis"), follow);
            }
        }
    }

    private Text write(String words, List<String> styles) {
        Text text = Widgets.styled(new Text(words), "words");
        text.getStyleClass().addAll(styles);
        written.append(words);
        getChildren().add(text);
        return text;
    }

    private static List<String> with(List<String> styles, String another) {
        return Stream.concat(styles.stream(), Stream.of(another)).toList();
    }

    /** Not a Hyperlink, since that cannot run on to the next line. */
    private static void makeLink(Text text, String address, Consumer<String> follow) {
        text.setAccessibleRole(AccessibleRole.HYPERLINK);
        text.setFocusTraversable(true);
        text.setOnMouseClicked(event -> {
            if (event.getButton() == MouseButton.PRIMARY) {
                follow.accept(address);
            }
        });
        text.setOnKeyPressed(event -> {
            if (event.getCode() == KeyCode.ENTER) {
                follow.accept(address);
            }
        });
        if (Place.isOnTheWeb(address)) {
            Tooltip.install(text, new Tooltip(address));
            offerCopy(text, address);
        }
    }

    private static void offerCopy(Text text, String content) {
        text.setOnContextMenuRequested(event -> {
            MenuItem item = new MenuItem(Messages.get("help.copy"));
            item.setOnAction(chosen -> copy(content));
            new ContextMenu(item).show(text.getScene().getWindow(), event.getScreenX(), event.getScreenY());
        });
    }
}
