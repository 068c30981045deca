package org.waterloop.desktop.map;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.ObjectBinding;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import org.jspecify.annotations.Nullable;
import org.waterloop.desktop.command.Command;
import org.waterloop.desktop.command.MainMenu;
import org.waterloop.desktop.state.Selection;
import org.waterloop.desktop.text.Messages;
import org.waterloop.desktop.widget.Theme;
import org.waterloop.figures.geometry.NetworkShape;
import org.waterloop.figures.geometry.SpatialIndex;
import org.waterloop.figures.geometry.Viewport;
import org.waterloop.figures.legend.Legend;
import org.waterloop.figures.map.ContourLayer;
import org.waterloop.figures.map.Layer;
import org.waterloop.figures.map.MapContent;
import org.waterloop.figures.map.MapFigure;
import org.waterloop.figures.map.ScaleBar;
import org.waterloop.figures.map.SelectionLayer;
import org.waterloop.figures.measure.Situation;
import org.waterloop.figures.number.Numerals;
import org.waterloop.model.Model;
import org.waterloop.model.Point;
import org.waterloop.model.Table;

/** What the map shows, and which tool the mouse holds. */
public final class MapModel {
    /** How near a click must be, in points. */
    private static final double REACH = 9;

    /** Going to an element zooms in until a typical link is this long, in points. */
    private static final double CLOSE_UP = 24;

    private final ObservableValue<Situation> situation;
    private final ColourCoding colours;
    private final Selection selection;
    private final Camera camera = new Camera();
    private final MapTool standardTool;
    private final ObjectProperty<MapTool> tool;
    private final ObjectProperty<NetworkShape> shape = new SimpleObjectProperty<>(new NetworkShape(Model.empty()));
    private final ObjectProperty<Layer> sketch = new SimpleObjectProperty<>(Layer.NONE);
    private final BooleanProperty showsContour = new SimpleBooleanProperty(true);
    private final ObjectBinding<MapFigure> figure;
    private final ObjectBinding<List<Legend>> legends;
    private @Nullable SpatialIndex index;

    MapModel(ObservableValue<Situation> situation, ColourCoding colours, Selection selection) {
        this.situation = situation;
        this.colours = colours;
        this.selection = selection;
        standardTool = new SelectTool(selection, camera);
        tool = new SimpleObjectProperty<>(standardTool);
        situation.subscribe(this::reshape);
        selection
                .elements()
                .subscribe((before, now) -> selection
                        .lead()
                        .filter(lead -> lead.table().equals(Table.NODES) && now.size() == 1)
                        .flatMap(shape.get()::placeOf)
                        .ifPresent(camera::keepInView));
        selection.onReveal(element -> shape.get()
                .placeOf(element)
                .ifPresent(place -> camera.goTo(place, CLOSE_UP / shape.get().typicalLength())));
        figure = Bindings.createObjectBinding(
                this::compose,
                situation,
                colours.scales(),
                selection.elements(),
                camera.viewport(),
                sketch,
                showsContour);
        legends = Bindings.createObjectBinding(this::explain, situation, shape, colours.scales());
    }

    public Camera camera() {
        return camera;
    }

    /** The map as it is on screen. */
    public ObservableValue<MapFigure> figure() {
        return figure;
    }

    /** A command in the View menu that puts a tool in the user's hand. */
    public Command toolCommand(String key, int menuPlace, MapTool chosen) {
        return new Command(key, MainMenu.VIEW, menuPlace, () -> use(chosen)).checkedWhen(tool.isEqualTo(chosen));
    }

    public void use(MapTool chosen) {
        tool.get().cancel();
        sketch.set(Layer.NONE);
        tool.set(chosen);
    }

    public MapTool standardTool() {
        return standardTool;
    }

    /** Draws a tool's work in progress on top of the map, until the next sketch or tool. */
    public void sketch(Layer layer) {
        sketch.set(layer);
    }

    ObservableValue<MapTool> tool() {
        return tool;
    }

    BooleanProperty showsContour() {
        return showsContour;
    }

    ObservableValue<List<Legend>> legends() {
        return legends;
    }

    private List<Legend> explain() {
        Situation now = situation.getValue();
        return shape.get().extent().isEmpty()
                ? List.of()
                : colours.legends(IntStream.range(0, now.model().nodes().size()).anyMatch(now::isCutOff));
    }

    /** Why the map is empty or incomplete; empty if it is neither. */
    ObservableValue<String> notice() {
        return shape.map(now -> {
            if (now.extent().isEmpty()) {
                return Messages.get(now.model().nodes().isEmpty() ? "map.noNodes" : "map.noCoordinates");
            }
            return now.unplacedNodes() == 0 ? "" : Messages.count("map.unplaced", now.unplacedNodes());
        });
    }

    ObservableValue<Boolean> isBlank() {
        return shape.map(now -> now.extent().isEmpty());
    }

    Pointer pointer(double x, double y, boolean adding) {
        Viewport viewport = camera.viewport().getValue();
        Point place = viewport.toMap(x, y);
        return new Pointer(x, y, place, adding, () -> index().nearest(place, REACH / viewport.scale()));
    }

    private SpatialIndex index() {
        if (index == null) {
            index = new SpatialIndex(shape.get());
        }
        return index;
    }

    @SuppressWarnings("ReferenceEquality") // Comparing two models costs as much as finding their shape.
    private void reshape(Situation now) {
        if (now.model() != shape.get().model()) {
            index = null;
            shape.set(new NetworkShape(now.model()));
            shape.get().extent().ifPresent(camera::frame);
        }
    }

    private MapFigure compose() {
        // Whichever listener hears of an edit first, the picture must be of one model.
        reshape(situation.getValue());
        ColourCoding.Scales scales = colours.scales().getValue();
        List<Layer> layers = new ArrayList<>();
        if (showsContour.get()) {
            layers.add(new ContourLayer());
        }
        layers.addAll(MapFigure.networkLayers());
        layers.addAll(List.of(
                new SelectionLayer(selection.elements().getValue()), sketch.get(), new ScaleBar(Numerals.ofUser())));
        MapContent content = new MapContent(
                situation.getValue(),
                shape.get(),
                scales.nodes(),
                scales.links().orElse(null),
                Theme.palette());
        return new MapFigure(content, camera.viewport().getValue(), layers);
    }
}
