package org.waterloop.figures.map;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Color;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.waterloop.figures.background.Outlines;
import org.waterloop.figures.background.Underlay;
import org.waterloop.figures.colouring.Colouring;
import org.waterloop.figures.export.FileFormat;
import org.waterloop.figures.geometry.NetworkShape;
import org.waterloop.figures.geometry.Viewport;
import org.waterloop.figures.measure.Situation;
import org.waterloop.figures.measure.Wording;
import org.waterloop.figures.paint.Palette;
import org.waterloop.figures.paper.PageSetup;
import org.waterloop.figures.paper.Pages;
import org.waterloop.figures.printable.Printable;
import org.waterloop.model.Background;
import org.waterloop.model.CellGrid;
import org.waterloop.model.Corners;
import org.waterloop.model.Drawing;
import org.waterloop.model.Model;
import org.waterloop.model.Options;
import org.waterloop.model.Point;

/** The page is 400 points square, and shows the map from (0, 0) to (400, 400). */
class BackgroundLayerTest {
    private static final Corners SQUARE = Corners.upright(new Point(100, 100), new Point(300, 300));
    private static final Background.Picture FLAG = Background.Picture.of("flag.png", SQUARE);
    private static final Color GROUND = Color.WHITE;

    @TempDir
    Path folder;

    /** 100 by 50 pixels: red on the left, blue on the right. */
    @BeforeEach
    void writeFiles() throws IOException {
        BufferedImage flag = new BufferedImage(100, 50, BufferedImage.TYPE_INT_RGB);
        IntStream.range(0, 5000)
                .forEach(pixel -> flag.setRGB(pixel % 100, pixel / 100, pixel % 100 < 50 ? 0xff0000 : 0xff));
        ImageIO.write(flag, "png", folder.resolve("flag.png").toFile());
        Files.writeString(folder.resolve("roads.geojson"), """
                {"type": "FeatureCollection", "crs": {"type": "name", "properties": {"name": "EPSG:28992"}}, "features": [
                  {"type": "Feature", "properties": {"name": "<b>Dijk & Dam"},
                   "geometry": {"type": "LineString", "coordinates": [[50, 200], [350, 200]]}}]}""");
    }

    private MapContent content(Model model) {
        Situation situation = Situation.of(model);
        return new MapContent(
                situation,
                new NetworkShape(model),
                Colouring.standard(situation),
                Palette.LIGHT,
                Underlay.NONE.reading(folder.resolve("town.inp"), model));
    }

    private MapFigure figure(Drawing drawing) {
        return MapFigure.compose(
                content(Model.empty().withDrawing(drawing)),
                new Viewport(new Point(200, 200), 1, 400, 400),
                MapOptions.STANDARD.with(draft -> draft.background = MapOptions.Background.WHITE));
    }

    private static Drawing with(Background... backgrounds) {
        return Drawing.EMPTY.withBackgrounds(List.of(backgrounds));
    }

    /** The same on screen as through the plain graphics of paper. */
    private Color colourAt(Drawing drawing, int x, int y) {
        MapFigure figure = figure(drawing);
        BufferedImage screen = new BufferedImage(400, 400, BufferedImage.TYPE_INT_ARGB_PRE);
        BufferedImage paper = new BufferedImage(400, 400, BufferedImage.TYPE_INT_RGB);
        figure.paintInto(screen, 1);
        figure.paint(paper.createGraphics(), 400, 400);
        assertThat(paper.getRGB(x, 400 - y)).isEqualTo(screen.getRGB(x, 400 - y));
        return new Color(screen.getRGB(x, 400 - y));
    }

    @Test
    void aPictureLiesWithinItsCornersAndTurns() {
        assertThat(colourAt(with(FLAG), 103, 297)).isEqualTo(Color.RED);
        assertThat(colourAt(with(FLAG), 297, 103)).isEqualTo(Color.BLUE);
        assertThat(colourAt(with(FLAG), 97, 200)).isEqualTo(GROUND);
        assertThat(colourAt(with(FLAG.withCorners(SQUARE.turnedTo(90))), 150, 250))
                .isEqualTo(Color.BLUE);
    }

    @Test
    void itIsHiddenByHandOrBeyondItsLargestZoom() {
        // Each pixel is two points wide.
        assertThat(colourAt(with(FLAG.withLargestZoom(2.1)), 150, 200)).isEqualTo(Color.RED);
        assertThat(colourAt(with(FLAG.withLargestZoom(1.9)), 150, 200)).isEqualTo(GROUND);
        assertThat(colourAt(with(FLAG.withHidden(true)), 150, 200)).isEqualTo(GROUND);
        assertThat(colourAt(with(FLAG.withTransparency(0.2)), 150, 200)).isEqualTo(new Color(255, 51, 51));
    }

    @Test
    void theLastBackgroundIsOnTop() {
        Background road =
                Background.Vectors.of("roads.geojson").withColour(0x00ff00).withWidth(6);
        assertThat(colourAt(with(FLAG, road), 150, 202)).isEqualTo(Color.GREEN);
        assertThat(colourAt(with(FLAG, road), 150, 205)).isEqualTo(Color.RED);
        assertThat(colourAt(with(road, FLAG), 150, 202)).isEqualTo(Color.RED);
    }

    @Test
    void epanetsBackdropFitsItsDimensionsUndistorted() {
        Drawing drawing = Drawing.EMPTY.withBackdrop(new Drawing.Backdrop(
                "C:\\maps\\flag.png", new Point(100, 100), new Point(300, 300), new Point(0, 0), ""));
        assertThat(colourAt(drawing, 150, 205)).isEqualTo(Color.RED);
        assertThat(colourAt(drawing, 150, 195)).isEqualTo(GROUND);
    }

    @Test
    void degreesAreBroughtIntoTheProjectsSystem() throws IOException {
        // The tower of Amersfoort, on which RD New is centred.
        Files.writeString(
                folder.resolve("tower.json"), "{\"type\": \"Point\", \"coordinates\": [5.38720621, 52.15517440]}");
        Background tower = Background.Vectors.of("tower.json");
        Model model = Model.empty().withDrawing(with(tower)).with(Options.COORDINATE_SYSTEM, "EPSG:28992");
        Outlines outlines =
                (Outlines) content(model).underlay().of(tower, model).orElseThrow();
        assertThat(Math.hypot(outlines.x(0) - 155_000, outlines.y(0) - 463_000)).isLessThan(1);
    }

    @Test
    void aMissingFileIsToldAndTheRestIsDrawn() {
        Drawing drawing = with(Background.Picture.of("gone.png", SQUARE), FLAG);
        assertThat(figure(drawing).content().underlay().problems())
                .singleElement()
                .asString()
                .contains("gone.png", "not in the folder");
        assertThat(colourAt(drawing, 150, 200)).isEqualTo(Color.RED);
    }

    @Test
    void svgHoldsThePictureTheCellsAndNamesAsText() throws IOException {
        Drawing drawing = with(FLAG, Background.Vectors.of("roads.geojson").withLabel("name"))
                .withGrid(new CellGrid(new Point(0, 0), 150, 150, "", true));
        Printable picture = new Printable.Picture("Town", "", figure(drawing));
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        FileFormat.SVG.write(
                picture,
                () -> new Pages(picture, PageSetup.usualIn(Locale.ROOT), "", Wording.ENGLISH.numerals()),
                done -> true,
                out);
        assertThat(out.toString(StandardCharsets.UTF_8))
                .contains("data:image/png;base64", "&lt;b&gt;Dijk &amp; Dam", ">B2<", ">-A1<");
    }
}
