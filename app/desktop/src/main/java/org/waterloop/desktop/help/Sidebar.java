package org.waterloop.desktop.help;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import javafx.scene.Group;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.control.skin.VirtualFlow;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.waterloop.desktop.help.Manual.Chapter;
import org.waterloop.desktop.help.Search.Hit;
import org.waterloop.desktop.text.Messages;
import org.waterloop.desktop.widget.Widgets;

/** The contents, or what a search has found. Moving through either shows the page at once. */
final class Sidebar extends ListView<Sidebar.Row> {
    private final List<Row> contents = new ArrayList<>();
    private final Consumer<Place> open;
    private Search search = Search.NONE;
    private boolean following;

    sealed interface Row {}

    private record Caption(String text) implements Row {}

    /** The excerpt is empty in the contents. */
    private record Target(Place place, String title, String excerpt) implements Row {}

    Sidebar(List<Chapter> chapters, Consumer<Place> open) {
        this.open = open;
        setId("help-contents");
        contents.add(new Target(Place.HOME, "Waterloop", ""));
        for (Chapter chapter : chapters) {
            contents.add(new Caption(chapter.title().toUpperCase(Locale.ROOT)));
            chapter.entries().forEach(entry -> contents.add(new Target(entry.place(), entry.title(), "")));
        }
        getItems().setAll(contents);
        setPlaceholder(Widgets.label(Messages.get("help.nothingFound"), "muted"));
        setCellFactory(list -> new RowCell());
        getSelectionModel().selectedItemProperty().subscribe((before, row) -> {
            if (!following && row instanceof Target target) {
                open.accept(target.place());
            }
        });
        addEventFilter(KeyEvent.KEY_PRESSED, this::stepByKey);
    }

    void list(Search wanted, List<Hit> hits) {
        search = wanted;
        quietly(() -> {
            getSelectionModel().clearSelection();
            getItems()
                    .setAll(
                            wanted.isEmpty()
                                    ? contents
                                    : hits.stream()
                                            .map(hit -> new Target(hit.place(), hit.title(), hit.excerpt()))
                                            .toList());
        });
        scrollTo(0);
    }

    /** Marks the page that is shown in the contents. */
    void follow(Place place) {
        if (search.isEmpty()) {
            int index = IntStream.range(0, contents.size())
                    .filter(row -> contents.get(row) instanceof Target target
                            && target.place().path().equals(place.path()))
                    .findFirst()
                    .orElse(-1);
            quietly(() -> select(index));
        }
    }

    /** The arrows go to the next page up or down, past the captions. */
    void stepByKey(KeyEvent event) {
        if (event.getCode() == KeyCode.UP || event.getCode() == KeyCode.DOWN) {
            step(event.getCode() == KeyCode.UP ? -1 : 1);
            event.consume();
        }
    }

    void step(int direction) {
        int index = getSelectionModel().getSelectedIndex() + direction;
        while (index >= 0 && index < getItems().size() && getItems().get(index) instanceof Caption) {
            index += direction;
        }
        if (index >= 0 && index < getItems().size()) {
            select(index);
        }
    }

    private void select(int index) {
        if (index < 0) {
            getSelectionModel().clearSelection();
        } else if (index != getSelectionModel().getSelectedIndex()) {
            getSelectionModel().select(index);
            if (lookup(".virtual-flow") instanceof VirtualFlow<?> flow) {
                flow.scrollTo(index);
            }
        }
    }

    private void quietly(Runnable change) {
        following = true;
        change.run();
        following = false;
    }

    private final class RowCell extends ListCell<Row> {
        RowCell() {
            setPrefWidth(0);
            // The page may have been left by a link since the row was selected.
            setOnMouseClicked(event -> {
                if (getItem() instanceof Target target) {
                    open.accept(target.place());
                }
            });
        }

        @Override
        protected void updateItem(@Nullable Row row, boolean empty) {
            super.updateItem(row, empty);
            setMouseTransparent(!(row instanceof Target));
            if (row instanceof Target target) {
                setGraphic(search.isEmpty() ? new Label(target.title()) : found(target));
            } else {
                setGraphic(row instanceof Caption caption ? Widgets.label(caption.text(), "caption") : null);
            }
        }

        private VBox found(Target target) {
            Prose excerpt = Prose.plain(target.excerpt(), "excerpt");
            excerpt.mark(search);
            excerpt.setManaged(!target.excerpt().isEmpty());
            VBox box = Widgets.styled(new VBox(Prose.plain(target.title(), "found"), excerpt), "hit");
            double width = Sidebar.this.getPrefWidth() - 44;
            box.setPrefWidth(width);
            box.setMaxWidth(width);
            box.setMinWidth(width);
            return new VBox(new Group(box));
        }
    }
}
