package org.waterloop.desktop.shell;

import java.util.Optional;
import javafx.event.ActionEvent;
import javafx.scene.control.ContentDisplay;
import javafx.scene.control.ToggleButton;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.stage.Stage;
import org.kordamp.ikonli.materialdesign2.MaterialDesignC;
import org.waterloop.desktop.text.Messages;
import org.waterloop.desktop.widget.Widgets;

/** The button of a tab. Dragging it away from the strip tears the tab off. */
final class TabTitle extends ToggleButton {
    private static final double TEARING_DISTANCE = 40;

    private final Optional<Runnable> closer;

    TabTitle(BottomTab tab, BottomTabs tabs, Optional<Runnable> closer) {
        this.closer = closer;
        getStyleClass().setAll("page-tab");
        setId(tab.id());
        setMnemonicParsing(false);
        textProperty().bind(tab.title());
        setOnAction(event -> tabs.show(tab));
        closer.ifPresent(action -> {
            setGraphic(Widgets.iconLink(
                    tab.id() + "-close", MaterialDesignC.CLOSE, Messages.get("window.closeTab"), action));
            getGraphic().addEventHandler(ActionEvent.ACTION, ActionEvent::consume);
            setContentDisplay(ContentDisplay.RIGHT);
        });
        addEventHandler(MouseEvent.MOUSE_DRAGGED, event -> setOpacity(tears(event) ? 0.4 : 1));
        addEventHandler(MouseEvent.MOUSE_RELEASED, event -> {
            setOpacity(1);
            if (tears(event)) {
                Stage window = tabs.tearOff(tab);
                window.setX(event.getScreenX() - TEARING_DISTANCE);
                window.setY(event.getScreenY());
            }
        });
    }

    boolean isClosable() {
        return closer.isPresent();
    }

    void close() {
        closer.ifPresent(Runnable::run);
    }

    private boolean tears(MouseEvent event) {
        return event.getButton() == MouseButton.PRIMARY && Math.abs(event.getY() - getHeight() / 2) > TEARING_DISTANCE;
    }
}
