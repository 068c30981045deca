package org.waterloop.desktop.views;

import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.Scene;
import javafx.scene.input.MouseEvent;
import javafx.stage.Window;
import org.jspecify.annotations.Nullable;

/** Knows the view that the user last worked in, in whichever window. */
public final class ActiveView {
    private final Window main;

    /** A view, or a part of a window with views in it; which of them shows is looked up when it is needed. */
    private @Nullable Node place;

    /** The view in that place that was last worked in, so that a tab's Export link does not turn to its first view. */
    private @Nullable Node view;

    public ActiveView(Window main) {
        this.main = main;
    }

    /** Follows the clicks and the keyboard focus in a scene. */
    public void watch(Scene scene) {
        scene.addEventFilter(MouseEvent.MOUSE_PRESSED, event -> {
            if (event.getTarget() instanceof Node node) {
                touch(node);
            }
        });
        scene.focusOwnerProperty().subscribe((before, now) -> {
            if (scene.getWindow() != null && scene.getWindow().isFocused()) {
                touch(now);
            }
        });
    }

    /** The first view of the main window, which is the map, when the last one is gone. */
    public Optional<Offer> offer() {
        return Optional.ofNullable(view)
                .filter(ActiveView::isShowing)
                .or(() -> Optional.ofNullable(place).filter(ActiveView::isShowing))
                .flatMap(ActiveView::within)
                .or(() -> within(main.getScene().getRoot()));
    }

    /** The view in use if this scene has it, and else the first that it has. */
    public Optional<Offer> offerIn(Scene scene) {
        return offer().filter(offer -> scene.equals(offer.view().getScene())).or(() -> within(scene.getRoot()));
    }

    /**
     * Work beside a view, as in its tab or its filter box, counts for the nearest one. The bars of the main window
     * belong to no view, and so leave the choice as it was.
     */
    private void touch(@Nullable Node touched) {
        Node outer = Offer.around(touched).map(Offer::view).orElse(touched);
        for (; outer != null && !outer.equals(main.getScene().getRoot()); outer = outer.getParent()) {
            if (within(outer).isPresent()) {
                place = outer;
                if (Offer.of(outer).isPresent()) {
                    view = outer;
                } else if (Stream.<Node>iterate(view, Objects::nonNull, Node::getParent)
                        .noneMatch(outer::equals)) {
                    view = null;
                }
                return;
            }
        }
    }

    private static Optional<Offer> within(Node node) {
        if (!node.isVisible()) {
            return Optional.empty();
        }
        Optional<Offer> found = Offer.of(node);
        if (found.isEmpty() && node instanceof Parent parent) {
            for (Node child : parent.getChildrenUnmodifiable()) {
                found = found.or(() -> within(child));
            }
        }
        return found;
    }

    private static boolean isShowing(Node node) {
        for (Node outer = node; outer != null; outer = outer.getParent()) {
            if (!outer.isVisible()) {
                return false;
            }
        }
        Scene scene = node.getScene();
        return scene != null && scene.getWindow() != null && scene.getWindow().isShowing();
    }
}
