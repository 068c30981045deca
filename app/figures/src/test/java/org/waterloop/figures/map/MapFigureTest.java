package org.waterloop.figures.map;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Color;
import java.awt.image.BufferedImage;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.waterloop.figures.Grid;
import org.waterloop.figures.Street;
import org.waterloop.figures.colouring.Basis;
import org.waterloop.figures.colouring.Choice;
import org.waterloop.figures.colouring.ColourScheme;
import org.waterloop.figures.colouring.Colouring;
import org.waterloop.figures.geometry.NetworkShape;
import org.waterloop.figures.geometry.Viewport;
import org.waterloop.figures.legend.Classes;
import org.waterloop.figures.legend.ColourScale;
import org.waterloop.figures.measure.Measures;
import org.waterloop.figures.measure.Situation;
import org.waterloop.figures.paint.Figure;
import org.waterloop.figures.paint.Palette;
import org.waterloop.model.LinkStatus;
import org.waterloop.model.Model;

/** The page is the map with a margin of 50, upside down: R is at (50, 350), A at (450, 350) and B at (450, 50). */
class MapFigureTest {
    private static final ColourScale PRESSURE =
            new ColourScale(Measures.PRESSURE, List.of(30.0), List.of(Color.RED, Color.BLUE));

    @Test
    void eachHalfOfAPipeTakesThePressureOfItsJunction() {
        BufferedImage image = draw(Street.calculated(Street.model()), 1);

        assertThat(colourAt(image, 450, 300)).as("A has 45 m").isEqualTo(Color.BLUE);
        assertThat(colourAt(image, 450, 100)).as("B has 25 m").isEqualTo(Color.RED);
        assertThat(colourAt(image, 120, 350))
                .as("the water surface at R does not count")
                .isEqualTo(Color.BLUE);
        assertThat(colourAt(image, 250, 200)).isEqualTo(Palette.LIGHT.ground());
    }

    @Test
    void aSharperScreenGetsTheSamePictureInMorePixels() {
        assertThat(colourAt(draw(Street.calculated(Street.model()), 2), 900, 200))
                .isEqualTo(Color.RED);
    }

    @Test
    void aNodeBehindAClosedPipeIsCrossedOut() {
        Model model = Street.model();

        BufferedImage image =
                draw(Street.calculated(model.with(model.links().get("AB").withStatus(LinkStatus.CLOSED))), 2);

        assertThat(colourAt(image, 904, 104)).isEqualTo(Palette.LIGHT.ink());
    }

    @Test
    void aBlackBackgroundOverridesTheTheme() {
        assertThat(colourAt(draw(draft -> draft.background = MapOptions.Background.BLACK), 250, 200))
                .isEqualTo(Color.BLACK);
    }

    @Test
    void thickLinesCoverMore() {
        // The pipe from A to B is 1.3 × 3.5 = 4.55 points wide, and 2.2 times that when extra thick.
        assertThat(colourAt(draw(draft -> {}), 453, 300)).isEqualTo(Palette.LIGHT.ground());
        assertThat(colourAt(draw(draft -> draft.thickness = MapOptions.Thickness.EXTRA_THICK), 453, 300))
                .isEqualTo(Color.BLUE);
    }

    @Test
    void withoutWidthByDiameterAMainIsAsWideAsAnyPipe() {
        assertThat(colourAt(draw(draft -> {}), 451, 300)).isEqualTo(Color.BLUE);
        assertThat(colourAt(draw(draft -> draft.widthByDiameter = false), 451, 300))
                .isNotEqualTo(Color.BLUE);
    }

    @Test
    void anAspectOfAHalfHalvesDistancesFromWestToEastOnly() {
        assertThat(colourAt(draw(draft -> draft.aspect = 0.5), 350, 60)).isEqualTo(Color.RED);
    }

    @Test
    void aCrowdLooksMuchTheSameInPixelsAsInShapes() {
        Situation situation = Situation.of(Grid.town(40, 30, (x, y) -> x / 100));
        NetworkShape shape = new NetworkShape(situation.model());
        Colouring byGround = new Colouring(
                ColourScheme.of(new Choice(new Basis.By(Measures.GROUND_LEVEL), Basis.Without.ADJUSTED)), situation);
        MapFigure map = MapFigure.compose(
                new MapContent(situation, shape, byGround, Palette.LIGHT),
                Viewport.fitting(shape.extent().orElseThrow(), 500, 400, -20),
                MapOptions.STANDARD);
        BufferedImage pixels = new BufferedImage(500, 400, BufferedImage.TYPE_INT_ARGB_PRE);
        BufferedImage shapes = new BufferedImage(500, 400, BufferedImage.TYPE_INT_ARGB_PRE);

        map.paintInto(pixels, 1);
        ((Figure) map::paint).paintInto(shapes, 1);

        assertThat(IntStream.range(0, 500 * 400)
                        .map(index -> Math.abs(colourAt(pixels, index % 500, index / 500)
                                        .getRed()
                                - colourAt(shapes, index % 500, index / 500).getRed()))
                        .average()
                        .orElseThrow())
                .as("levels out of 255; not 0, since the ends of lines differ")
                .isStrictlyBetween(0.0, 2.0);
    }

    @Test
    void symbolsCanBeLeftOut() {
        assertThat(colourAt(draw(draft -> {}), 45, 350)).isEqualTo(Palette.LIGHT.water());
        assertThat(colourAt(draw(draft -> draft.symbols = false), 44, 350)).isEqualTo(Palette.LIGHT.ground());
    }

    private static BufferedImage draw(Consumer<MapOptions.Draft> change) {
        return draw(Street.calculated(Street.model()), 1, MapOptions.STANDARD.with(change));
    }

    private static BufferedImage draw(Situation situation, int scale) {
        return draw(situation, scale, MapOptions.STANDARD);
    }

    private static BufferedImage draw(Situation situation, int scale, MapOptions options) {
        NetworkShape shape = new NetworkShape(situation.model());
        Classes classes = new Classes(Measures.PRESSURE, "m", PRESSURE.limits(), PRESSURE.colours());
        Colouring colouring = new Colouring(ColourScheme.of(Choice.FOR_RESULTS).withClasses(classes), situation);
        MapContent content = new MapContent(situation, shape, colouring, Palette.LIGHT);
        BufferedImage image = new BufferedImage(500 * scale, 400 * scale, BufferedImage.TYPE_INT_ARGB_PRE);
        MapFigure.compose(content, Viewport.fitting(shape.extent().orElseThrow(), 500, 400, 50), options)
                .paintInto(image, scale);
        return image;
    }

    private static Color colourAt(BufferedImage image, int x, int y) {
        return new Color(image.getRGB(x, y));
    }
}
