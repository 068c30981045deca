package org.waterloop.desktop.map;

import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.ObjectBinding;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import javafx.scene.Node;
import org.jspecify.annotations.Nullable;
import org.waterloop.desktop.command.Command;
import org.waterloop.desktop.command.MainMenu;
import org.waterloop.desktop.state.Selection;
import org.waterloop.desktop.text.Messages;
import org.waterloop.desktop.widget.Theme;
import org.waterloop.figures.background.Underlay;
import org.waterloop.figures.colouring.LegendLayout;
import org.waterloop.figures.colouring.Legends;
import org.waterloop.figures.geometry.NetworkShape;
import org.waterloop.figures.geometry.Picker;
import org.waterloop.figures.geometry.Viewport;
import org.waterloop.figures.isoline.Isolines;
import org.waterloop.figures.legend.Legend;
import org.waterloop.figures.map.Layer;
import org.waterloop.figures.map.MapContent;
import org.waterloop.figures.map.MapFigure;
import org.waterloop.figures.map.MapOptions;
import org.waterloop.figures.measure.Situation;
import org.waterloop.figures.paint.Figure;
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
    private final ObjectProperty<MapOptions> options = new SimpleObjectProperty<>(MapOptions.STANDARD);
    private final ObjectProperty<Isolines> isolines = new SimpleObjectProperty<>(Isolines.NONE);
    private final ObjectProperty<Underlay> underlay = new SimpleObjectProperty<>(Underlay.NONE);
    private final ObjectBinding<MapFigure> figure;
    private final ObjectBinding<Map<LegendLayout.Card, Legend>> legends;
    private final ObjectBinding<@Nullable Figure> overlay;
    private final MapGestures gestures = new MapGestures();
    private final ObservableList<Node> corner = FXCollections.observableArrayList();

    MapModel(ObservableValue<Situation> situation, ColourCoding colours, Selection selection) {
        this.situation = situation;
        this.colours = colours;
        this.selection = selection;
        standardTool = new SelectTool(selection, camera);
        tool = new SimpleObjectProperty<>(standardTool);
        options.subscribe(now -> camera.stretch(now.aspect()));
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
                colours.shown(),
                selection.elements(),
                camera.viewport(),
                options,
                isolines,
                underlay);
        overlay = Bindings.createObjectBinding(this::composeSketch, figure, sketch);
        legends = Bindings.createObjectBinding(this::explain, situation, shape, colours.shown(), options);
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
        chosen.start();
    }

    /** Where other features add keys, drags and a right-click menu. */
    public MapGestures gestures() {
        return gestures;
    }

    /** What other features show in the upper right corner, above the overview and the key. */
    public ObservableList<Node> corner() {
        return corner;
    }

    public NetworkShape shape() {
        reshape(situation.getValue());
        return shape.get();
    }

    /** How near a click must be, in the map's units. */
    public double reach() {
        Viewport viewport = camera.viewport().getValue();
        // On a stretched map the reach is an ellipse, of the same area.
        return REACH / (viewport.scale() * Math.sqrt(viewport.aspect()));
    }

    public MapTool standardTool() {
        return standardTool;
    }

    /** Draws a tool's work in progress on top of the map, until the next sketch or tool. */
    public void sketch(Layer layer) {
        sketch.set(layer);
    }

    /** The sketch alone, so that a moving mouse does not redraw the network; null without one. */
    ObservableValue<@Nullable Figure> overlay() {
        return overlay;
    }

    public ObservableValue<MapTool> tool() {
        return tool;
    }

    /** Labels, arrows, sizes and all else that the user has chosen, but for the colours. */
    public ObjectProperty<MapOptions> options() {
        return options;
    }

    /** The background files, as far as they have been read. */
    public ObjectProperty<Underlay> underlay() {
        return underlay;
    }

    ObjectProperty<Isolines> isolines() {
        return isolines;
    }

    /** Says what the labels and isolines on the map stand for, in up to three lines; empty if there are none. */
    ObservableValue<String> key() {
        return figure.map(shown -> MapWords.key(options.get(), shown.content().situation(), isolines.get()));
    }

    ObservableValue<String> isolineNote() {
        return figure.map(
                shown -> MapWords.isolines(options.get(), shown.content().situation(), isolines.get()));
    }

    /** What there is to tell about the element, or else the isoline, under the mouse. */
    List<String> tip(Pointer pointer) {
        Situation now = situation.getValue();
        return new Picker(shape())
                .nearest(pointer.place(), reach())
                .map(element -> MapWords.tip(
                        element,
                        shape(),
                        now,
                        options.get(),
                        List.copyOf(colours.colouring().getValue().choice().measures())))
                .or(() -> isolines.get()
                        .near(pointer.place(), reach())
                        .map(line -> List.of(isolines.get().text(line.level()))))
                .orElse(List.of());
    }

    void change(Consumer<MapOptions.Draft> change) {
        options.set(options.get().with(change));
    }

    public ColourCoding colours() {
        return colours;
    }

    /** None while they are hidden. */
    public ObservableValue<Map<LegendLayout.Card, Legend>> legends() {
        return legends;
    }

    private Map<LegendLayout.Card, Legend> explain() {
        return shape.get().extent().isEmpty()
                ? Map.of()
                : Legends.of(
                        colours.shown().getValue(),
                        situation.getValue(),
                        options.get().palette(Theme.palette()),
                        ColourCoding.wording(),
                        options.get().widthByDiameter());
    }

    /** Why the map is empty or incomplete; empty if it is neither. */
    ObservableValue<String> notice() {
        return Bindings.createStringBinding(
                () -> Stream.concat(
                                Stream.of(lacking(shape.get())),
                                underlay.get().problems().stream().limit(3).map(MapWords::unshown))
                        .filter(line -> !line.isEmpty())
                        .collect(Collectors.joining("\n")),
                shape,
                underlay);
    }

    private static String lacking(NetworkShape now) {
        if (now.extent().isEmpty()) {
            return Messages.get(now.model().nodes().isEmpty() ? "map.noNodes" : "map.noCoordinates");
        }
        return now.unplacedNodes() == 0 ? "" : Messages.count("map.unplaced", now.unplacedNodes());
    }

    ObservableValue<Boolean> isBlank() {
        return shape.map(now -> now.extent().isEmpty());
    }

    /** The mouse at a place in the view. */
    public Pointer pointer(double x, double y, boolean adding) {
        Point place = camera.viewport().getValue().toMap(x, y);
        return new Pointer(x, y, place, adding, () -> new Picker(shape()).nearest(place, reach()));
    }

    @SuppressWarnings("ReferenceEquality") // Comparing two models costs as much as finding their shape.
    private void reshape(Situation now) {
        if (now.model() != shape.get().model()) {
            shape.set(shape.get().after(now.model()));
            camera.frame(shape.get().extent().orElse(Camera.BLANK));
        }
    }

    private @Nullable Figure composeSketch() {
        Layer layer = sketch.get();
        MapFigure below = figure.get();
        return layer.equals(Layer.NONE)
                ? null
                : (graphics, width, height) ->
                        layer.paint(graphics, below.content(), below.viewport().resized(width, height));
    }

    private MapFigure compose() {
        // Whichever listener hears of an edit first, the picture must be of one model.
        reshape(situation.getValue());
        MapContent content = new MapContent(
                situation.getValue(), shape.get(), colours.shown().getValue(), Theme.palette(), underlay.get());
        return MapFigure.compose(
                content,
                camera.viewport().getValue(),
                options.get(),
                selection.elements().getValue(),
                isolines.get());
    }
}
