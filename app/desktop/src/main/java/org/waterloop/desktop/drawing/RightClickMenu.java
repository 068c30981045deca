package org.waterloop.desktop.drawing;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import org.waterloop.desktop.command.Command;
import org.waterloop.desktop.command.Commands;
import org.waterloop.desktop.map.Pointer;
import org.waterloop.desktop.text.Messages;
import org.waterloop.model.ElementId;
import org.waterloop.model.Table;
import org.waterloop.model.rework.Spot;

/** The menu of what is under the mouse: the commands that apply to it, and what needs that very place. */
record RightClickMenu(Board board, Commands commands, SplitTool split, VertexTool vertices) {
    private static final List<List<String>> FOR_ELEMENTS = List.of(
            List.of("inspector-edit"),
            List.of(
                    "drawing-move",
                    "drawing-vertices",
                    "drawing-straighten",
                    "drawing-reverse",
                    "drawing-drawnLength",
                    "drawing-measuredLength"),
            List.of("fire-here", "flushing-here", "flushing-close"),
            List.of("drawing-remove"));
    private static final List<List<String>> FOR_GROUND = List.of(
            List.of("drawing-junction", "drawing-pipe", "drawing-measure"),
            List.of("drawing-selectAll", "drawing-selectNone", "drawing-invert", "drawing-polygon", "drawing-filter"),
            List.of("map-zoomAll"));

    List<MenuItem> itemsAt(Optional<Pointer> pointer) {
        Optional<ElementId> target = pointer.isPresent()
                ? pointer.get().target().get()
                : board.selection().lead();
        target.filter(element -> !board.selected().contains(element))
                .ifPresent(element -> board.selection().set(List.of(element)));
        List<MenuItem> items = new ArrayList<>();
        for (List<String> group : target.isPresent() ? FOR_ELEMENTS : FOR_GROUND) {
            List<MenuItem> offered = new ArrayList<>();
            if (group.equals(FOR_ELEMENTS.get(1))) {
                pointer.ifPresent(here -> offered.addAll(itemsForPlace(here)));
            }
            group.stream()
                    .flatMap(id -> commands.all().stream()
                            .filter(command -> command.id().equals(id)))
                    .filter(this::applies)
                    .forEach(command -> offered.add(item(command.title().getValue(), () -> commands.run(command))));
            if (!items.isEmpty() && !offered.isEmpty()) {
                items.add(new SeparatorMenuItem());
            }
            items.addAll(offered);
        }
        return items;
    }

    /** Tools are always enabled, but these two are of use only for one kind of element. */
    private boolean applies(Command command) {
        Predicate<Table<?>> selected = table ->
                board.selected().stream().anyMatch(element -> element.table().equals(table));
        return command.enabled().getValue()
                && switch (command.id()) {
                    case "drawing-move" -> selected.test(Table.NODES);
                    case "drawing-vertices" -> selected.test(Table.LINKS);
                    default -> true;
                };
    }

    private List<MenuItem> itemsForPlace(Pointer pointer) {
        List<MenuItem> items = new ArrayList<>();
        if (board.spotAt(pointer) instanceof Spot.OnPipe) {
            items.add(item(Messages.get("drawing.splitHere"), () -> split.click(pointer)));
        }
        if (vertices.hasVertexAt(pointer)) {
            items.add(item(Messages.get("drawing.removeVertex"), () -> vertices.removeAt(pointer)));
        }
        return items;
    }

    private static MenuItem item(String title, Runnable action) {
        MenuItem item = new MenuItem(title);
        item.setMnemonicParsing(false);
        item.setOnAction(event -> action.run());
        return item;
    }
}
