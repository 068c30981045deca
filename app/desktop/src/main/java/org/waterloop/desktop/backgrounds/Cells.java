package org.waterloop.desktop.backgrounds;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.waterloop.desktop.editor.Slot;
import org.waterloop.desktop.finder.Place;
import org.waterloop.desktop.map.MapModel;
import org.waterloop.desktop.state.OpenProject;
import org.waterloop.desktop.text.Messages;
import org.waterloop.figures.geometry.Extent;
import org.waterloop.figures.number.RoundNumbers;
import org.waterloop.model.CellGrid;
import org.waterloop.model.CellLabels;
import org.waterloop.model.ElementId;
import org.waterloop.model.Model;
import org.waterloop.model.Point;
import org.waterloop.model.ValueType;
import org.waterloop.model.edit.Edit;

/** The project's cell grid: its values, and the way to each cell. */
final class Cells {
    /** A first grid has about so many cells along the network's longer side. */
    private static final double FIRST_COUNT = 8;

    private final OpenProject project;
    private final MapModel map;

    Cells(OpenProject project, MapModel map) {
        this.project = project;
        this.map = map;
    }

    static Optional<CellGrid> gridOf(Model model) {
        return Optional.ofNullable(model.drawing().grid()).filter(CellGrid::hasCells);
    }

    private Optional<CellGrid> grid() {
        return gridOf(project.model().getValue());
    }

    private Edit setting(@Nullable CellGrid grid) {
        return new Edit.SetDrawing(project.model().getValue().drawing().withGrid(grid));
    }

    /** Round square cells, with A1 at the network's south-west corner. */
    void create() {
        Extent network = map.shape()
                .extent()
                .filter(extent -> extent.width() + extent.height() > 0)
                .orElse(map.camera().viewport().getValue().extent(0));
        double size = RoundNumbers.stepAtLeast(Math.max(network.width(), network.height()) / FIRST_COUNT);
        Point origin = new Point(Math.floor(network.west() / size) * size, Math.floor(network.south() / size) * size);
        project.apply(Messages.get("cells.create"), setting(new CellGrid(origin, size, size, "", true)));
    }

    void remove() {
        project.apply(Messages.get("cells.remove"), setting(null));
    }

    List<Slot<?>> slots() {
        SlotOwner<CellGrid> owner = new SlotOwner<>(() -> Messages.get("cells.subject"), this::grid, this::setting);
        return List.of(
                owner.slot(
                        "cells.shown",
                        new ValueType.Flag(),
                        CellGrid::shown,
                        (grid, shown) ->
                                new CellGrid(grid.origin(), grid.width(), grid.height(), grid.labels(), shown)),
                owner.slot(
                        "cells.width",
                        SlotOwner.SIZE,
                        CellGrid::width,
                        (grid, width) -> laid(grid, grid.origin(), width, grid.height())),
                owner.slot(
                        "cells.height",
                        SlotOwner.SIZE,
                        CellGrid::height,
                        (grid, height) -> laid(grid, grid.origin(), grid.width(), height)),
                owner.slot(
                        "cells.x",
                        SlotOwner.COORDINATE,
                        grid -> grid.origin().x(),
                        (grid, x) -> laid(grid, new Point(x, grid.origin().y()), grid.width(), grid.height())),
                owner.slot(
                        "cells.y",
                        SlotOwner.COORDINATE,
                        grid -> grid.origin().y(),
                        (grid, y) -> laid(grid, new Point(grid.origin().x(), y), grid.width(), grid.height())),
                owner.optionalSlot(
                        "cells.labels",
                        new ValueType.Text(false),
                        grid -> Optional.of(grid.labels()).filter(labels -> !labels.isEmpty()),
                        (grid, labels) -> labelled(grid, labels.orElse(""))));
    }

    private static CellGrid laid(CellGrid grid, Point origin, double width, double height) {
        return new CellGrid(origin, width, height, grid.labels(), grid.shown());
    }

    /** Refuses a specification that cannot be read. */
    private static CellGrid labelled(CellGrid grid, String specification) {
        CellLabels.of(specification);
        return new CellGrid(grid.origin(), grid.width(), grid.height(), specification.strip(), grid.shown());
    }

    Optional<Place> find(String label) {
        return grid().flatMap(grid -> grid.naming().find(label).flatMap(cell -> place(grid, cell)));
    }

    /** Empty where the labels do not reach. */
    Optional<Place> at(Point point) {
        return grid().flatMap(grid -> place(grid, grid.cellAt(point)));
    }

    Optional<Place> of(ElementId element) {
        return map.shape().placeOf(element).flatMap(this::at);
    }

    void snapToMiddle() {
        grid().ifPresent(grid ->
                snap(grid, grid.cellAt(map.camera().viewport().getValue().centre())));
    }

    private Optional<Place> place(CellGrid grid, CellGrid.Cell cell) {
        return grid.naming()
                .label(cell)
                .map(label -> new Place(label, Messages.get("cells.cell"), () -> snap(grid, cell)));
    }

    private void snap(CellGrid grid, CellGrid.Cell cell) {
        map.camera().snapTo(Extent.between(grid.lowerLeft(cell), grid.upperRight(cell)));
    }
}
