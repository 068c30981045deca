package org.waterloop.desktop.backgrounds;

import java.awt.geom.Rectangle2D;
import javafx.application.Platform;
import javafx.beans.property.StringProperty;
import javafx.geometry.Pos;
import javafx.scene.Cursor;
import javafx.scene.control.Label;
import javafx.scene.control.RadioButton;
import javafx.scene.control.TextField;
import javafx.scene.control.ToggleGroup;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.waterloop.desktop.library.Parts;
import org.waterloop.desktop.text.Messages;
import org.waterloop.desktop.widget.FigureView;
import org.waterloop.desktop.widget.Theme;
import org.waterloop.desktop.widget.Widgets;
import org.waterloop.figures.background.Pyramid;
import org.waterloop.figures.geometry.Extent;
import org.waterloop.figures.geometry.Viewport;
import org.waterloop.figures.map.MarksLayer;
import org.waterloop.figures.map.PlacedPicture;
import org.waterloop.model.Background;
import org.waterloop.model.Point;

/** The picture by itself, to zoom into and click in, above the coordinates of the three points. */
final class ThreePointsView extends VBox {
    private static final double ZOOM_PER_SCROLLED_POINT = 0.006;
    private static final double KEY_STEP = 20;

    private final ThreePoints points;
    private final PlacedPicture flat;
    private final FigureView picture = new FigureView();
    private Viewport viewport = new Viewport(new Point(0, 0), 1, 1, 1);
    private Point grip = new Point(0, 0);
    private boolean aiming;

    ThreePointsView(ThreePoints points, Pyramid pixels) {
        this.points = points;
        Extent whole = new Extent(0, 0, pixels.width(), pixels.height());
        flat = new PlacedPicture(Background.Picture.of("", pixels.fittedIn(whole)), pixels);
        Widgets.styled(this, "editor", "three-points");
        picture.setId("backgrounds-picture");
        picture.setAccessibleText(Messages.get("backgrounds.kind.pictures"));
        picture.setCursor(Cursor.CROSSHAIR);
        picture.setPickOnBounds(true);
        picture.setFocusTraversable(true);
        picture.layoutBoundsProperty()
                .subscribe(bounds -> show(Viewport.fitting(whole, bounds.getWidth(), bounds.getHeight(), 8)));
        listen();
        Platform.runLater(picture::requestFocus);
        setVgrow(picture, Priority.ALWAYS);
        getChildren().addAll(Parts.hint("backgrounds.calibrateHint"), picture);
        ToggleGroup group = new ToggleGroup();
        for (int index = 0; index < points.pairs().size(); index++) {
            getChildren().add(row(index, group));
        }
        getChildren()
                .add(Parts.row(
                        Widgets.spring(),
                        Parts.button("backgrounds.cancel", points::close),
                        Widgets.styled(Parts.button("backgrounds.apply", points::apply), "accent")));
    }

    private void listen() {
        picture.setOnScroll(event -> show(
                viewport.zoomed(Math.exp(event.getDeltaY() * ZOOM_PER_SCROLLED_POINT), event.getX(), event.getY())));
        picture.setOnMousePressed(event -> {
            grip = new Point(event.getX(), event.getY());
            aiming = false;
            picture.requestFocus();
        });
        picture.setOnMouseDragged(event -> {
            show(viewport.panned(event.getX() - grip.x(), event.getY() - grip.y()));
            grip = new Point(event.getX(), event.getY());
        });
        picture.setOnMouseClicked(event -> {
            if (event.isStillSincePress()) {
                mark(event.getX(), event.getY());
            }
        });

        picture.setOnKeyPressed(event -> {
            switch (event.getCode()) {
                case LEFT -> show(viewport.panned(KEY_STEP, 0));
                case RIGHT -> show(viewport.panned(-KEY_STEP, 0));
                case UP -> show(viewport.panned(0, KEY_STEP));
                case DOWN -> show(viewport.panned(0, -KEY_STEP));
                case PLUS, ADD, EQUALS -> zoom(2);
                case MINUS, SUBTRACT -> zoom(0.5);
                case SPACE -> mark(viewport.width() / 2, viewport.height() / 2);
                default -> {
                    return;
                }
            }
            aiming = true;
            show(viewport);
            event.consume();
        });
    }

    private void zoom(double factor) {
        show(viewport.zoomed(factor, viewport.width() / 2, viewport.height() / 2));
    }

    private void mark(double x, double y) {
        points.clickPicture(flat.picture().corners().toPicture(viewport.toMap(x, y)));
        show(viewport);
    }

    private void show(Viewport next) {
        viewport = next;
        MarksLayer marks = new MarksLayer(
                points.marks(pair -> pair.inPicture().get().map(flat.picture().corners()::toMap)));

        picture.figureProperty().set((graphics, width, height) -> {
            graphics.setColor(Theme.palette().ground());
            graphics.fillRect(0, 0, (int) width, (int) height);
            flat.paint(graphics, next, true);
            marks.paint(graphics, Theme.palette(), next);
            if (aiming) {
                // Space marks the point where these cross.
                graphics.setColor(Theme.palette().accent());
                graphics.fill(new Rectangle2D.Double(0, height / 2 - 0.5, width, 1));
                graphics.fill(new Rectangle2D.Double(width / 2 - 0.5, 0, 1, height));
            }
        });
    }

    private HBox row(int index, ToggleGroup group) {
        ThreePoints.Pair pair = points.pairs().get(index);
        RadioButton choice = new RadioButton(Messages.get("backgrounds.point", index + 1));
        choice.setToggleGroup(group);
        choice.selectedProperty().subscribe((before, now) -> {
            if (now) {
                points.current().set(index);
            }
        });
        points.current().subscribe(now -> choice.setSelected(now.intValue() == index));
        Label pixel = Widgets.label(
                pair.inPicture()
                        .map(share -> share.map(at -> Messages.get(
                                        "backgrounds.pixel",
                                        Math.round(at.x() * flat.pixels().width()),
                                        Math.round(at.y() * flat.pixels().height())))
                                .orElse(Messages.get("backgrounds.unmarked"))),
                "muted");
        return Parts.row(
                choice,
                pixel,
                Widgets.spring(),
                new Label("X"),
                field("X", index, pair.x()),
                new Label("Y"),
                field("Y", index, pair.y()));
    }

    private static TextField field(String axis, int index, StringProperty text) {
        TextField field = Widgets.styled(new TextField(), "value-editor");
        field.setId("backgrounds-" + axis + (index + 1));
        field.setAccessibleText(Messages.get("backgrounds.point", index + 1) + " " + axis);
        field.setAlignment(Pos.CENTER_RIGHT);
        field.textProperty().bindBidirectional(text);
        return field;
    }
}
