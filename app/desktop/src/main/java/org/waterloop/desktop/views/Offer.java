package org.waterloop.desktop.views;

import java.util.Optional;
import java.util.function.Supplier;
import javafx.scene.Node;
import org.jspecify.annotations.Nullable;
import org.waterloop.figures.printable.Printable;

/**
 * What a view gives to Print, Print Preview, Export and Copy. One line registers a view, in whichever window it is:
 *
 * <pre>{@code
 * Offer.register(chartView, () -> new Printable.Picture(title, caption, chart(Palette.LIGHT)));
 * Offer.register(tableView, table::allRows, table::selectedRows);
 * }</pre>
 *
 * The commands act on the view that last had a click or the keyboard, so a view needs no Copy of its own and must
 * leave Ctrl+C unconsumed. The suppliers are asked on the JavaFX thread when a command runs, and must be quick.
 *
 * @param whole is printed and exported
 * @param selected is copied
 */
public record Offer(Node view, Supplier<? extends Printable> whole, Supplier<? extends Printable> selected) {
    private static final Object APART = new Object();

    public static void register(Node view, Supplier<? extends Printable> whole) {
        register(view, whole, whole);
    }

    public static void register(
            Node view, Supplier<? extends Printable> whole, Supplier<? extends Printable> selected) {
        view.getProperties().put(Offer.class, new Offer(view, whole, selected));
    }

    /** Marks a view whose content is the same whichever run the window shows, such as the findings of a study. */
    public static void setApartFromRun(Node view) {
        view.getProperties().put(APART, true);
    }

    /** Whether a remark on the run that the window shows is about this view too. */
    public boolean followsRun() {
        return !view.getProperties().containsKey(APART);
    }

    /** The offer of the innermost registered view that holds the node. */
    static Optional<Offer> around(@Nullable Node node) {
        return node == null ? Optional.empty() : of(node).or(() -> around(node.getParent()));
    }

    static Optional<Offer> of(Node node) {
        return node.hasProperties() && node.getProperties().get(Offer.class) instanceof Offer offer
                ? Optional.of(offer)
                : Optional.empty();
    }
}
