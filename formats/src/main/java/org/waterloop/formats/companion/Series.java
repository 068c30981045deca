package org.waterloop.formats.companion;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import org.waterloop.model.Background;
import org.waterloop.model.CellGrid;
import org.waterloop.model.Control;
import org.waterloop.model.Drawing;
import org.waterloop.model.Model;
import org.waterloop.model.Point;
import org.waterloop.model.Rule;

/** A list in the model whose items have no unique names, and are therefore given by their place. */
record Series<T>(
        String keyword,
        Function<ValueReader, T> reader,
        Function<Model, List<T>> items,
        BiFunction<Model, List<T>, Model> writer) {
    static final List<Series<?>> ALL = List.of(
            new Series<Control>("control", words -> words.read(Control.class), Model::controls, Model::withControls),
            new Series<Rule>("rule", words -> words.read(Rule.class), Model::rules, Model::withRules),
            new Series<List<Point>>(
                    "line",
                    words -> words.list(Point.class),
                    model -> model.drawing().lines(),
                    (model, lines) -> model.withDrawing(model.drawing().withLines(lines))),
            new Series<Drawing.Label>(
                    "label",
                    words -> words.read(Drawing.Label.class),
                    model -> model.drawing().labels(),
                    (model, labels) -> model.withDrawing(model.drawing().withLabels(labels))),
            new Series<Background>(
                    "background",
                    words -> words.read(Background.class),
                    model -> model.drawing().backgrounds(),
                    (model, backgrounds) -> model.withDrawing(model.drawing().withBackgrounds(backgrounds))),
            new Series<CellGrid>(
                    "grid",
                    words -> words.read(CellGrid.class),
                    model -> Stream.ofNullable(model.drawing().grid()).toList(),
                    (model, grids) ->
                            model.withDrawing(model.drawing().withGrid(grids.isEmpty() ? null : grids.get(0)))));
}
