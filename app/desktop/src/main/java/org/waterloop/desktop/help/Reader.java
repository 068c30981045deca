package org.waterloop.desktop.help;

import java.util.List;
import java.util.Optional;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.ScrollPane;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.waterloop.desktop.widget.Widgets;

/** Scrolls through one page at a time. */
final class Reader extends ScrollPane {

    private static final double WIDEST = 840;
    private static final double MARGIN = 30;
    private static final double LINE = 48;

    private final VBox sheet = Widgets.styled(new VBox(), "sheet");
    private Optional<Article> article = Optional.empty();

    Reader() {
        setId("help-page");
        setContent(sheet);
        setFitToWidth(true);
        setHbarPolicy(ScrollBarPolicy.NEVER);
        setFocusTraversable(true);
        sheet.setMinWidth(0);
        widthProperty().subscribe(this::fit);
        // A scroll pane's own steps are a share of the page, which is too much on a long one.
        addEventFilter(KeyEvent.KEY_PRESSED, this::scrollByKey);
    }

    void show(Article shown) {
        article = Optional.of(shown);
        fit();
        if (sheet.isFocusWithin()) {
            requestFocus();
        }
        sheet.getChildren().setAll(shown);
    }

    void mark(Search search) {
        article.ifPresent(shown -> shown.mark(search));
    }

    /** In pixels from the top of the page. */
    double scrolled() {
        return getVvalue() * hidden();
    }

    void scrollTo(double pixels) {
        layOut();
        setVvalue(hidden() > 0 ? Math.max(0, Math.min(1, pixels / hidden())) : 0);
    }

    /** Shows a heading at the top, or the first of the marked texts below it if that would be out of sight. */
    void scrollTo(Optional<Region> heading, List<Prose> marked) {
        layOut();
        double top = heading.map(this::topOf).orElse(0.0);
        double height = getViewportBounds().getHeight();
        scrollTo(marked.stream()
                .map(this::topOf)
                .filter(found -> found >= top)
                .findFirst()
                .filter(found -> found > top + height - 2 * LINE)
                .map(found -> found - height / 3)
                .orElse(top < 2 * MARGIN ? 0 : top - MARGIN / 2));
    }

    /** By a screenful: 1 is down and -1 is up. */
    void turn(int direction) {
        scrollTo(scrolled() + direction * screenful());
    }

    private double screenful() {
        return getViewportBounds().getHeight() - LINE;
    }

    private void fit() {
        article.ifPresent(shown -> shown.setPrefWidth(Math.max(200, Math.min(WIDEST, getWidth() - 2 * MARGIN))));
    }

    private void layOut() {
        getScene().getRoot().applyCss();
        getScene().getRoot().layout();
    }

    private double topOf(Region part) {
        return sheet.sceneToLocal(part.localToScene(0, 0)).getY();
    }

    private double hidden() {
        return Math.max(0, sheet.getHeight() - getViewportBounds().getHeight());
    }

    private void scrollByKey(KeyEvent event) {
        double step = switch (event.getCode()) {
            case UP -> -LINE;
            case DOWN -> LINE;
            case SPACE -> event.getTarget() instanceof Hyperlink ? 0 : screenful();
            case HOME -> -sheet.getHeight();
            case END -> sheet.getHeight();
            default -> 0;
        };
        if (step != 0) {
            scrollTo(scrolled() + step);
            event.consume();
        }
    }
}
