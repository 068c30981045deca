package org.waterloop.figures.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.w3c.dom.Document;
import org.waterloop.figures.Street;
import org.waterloop.figures.colouring.Colouring;
import org.waterloop.figures.geometry.Extent;
import org.waterloop.figures.geometry.NetworkShape;
import org.waterloop.figures.map.MapOptions;
import org.waterloop.figures.measure.Situation;
import org.waterloop.figures.measure.Wording;
import org.waterloop.figures.paper.MapPlate;
import org.waterloop.figures.printable.Printable;
import org.waterloop.model.IsolationValve;
import org.waterloop.model.Model;
import org.waterloop.model.Point;
import org.waterloop.model.Reservoir;
import org.waterloop.model.Table;

class MapFilesTest {
    private static final String AWKWARD = "</text><script>&\u0001\n0\nEOF é^J%%d\\P";

    private static Printable.Picture map(Situation situation, MapOptions options) {
        MapPlate plate = MapPlate.of(
                situation,
                new NetworkShape(situation.model()),
                Colouring.standard(situation),
                options,
                Set.of(),
                Optional.empty(),
                Wording.ENGLISH);
        return new Printable.Picture("Street", "08:00", plate);
    }

    private static Printable.Picture street() {
        return map(Street.calculated(Street.model()), MapOptions.STANDARD);
    }

    private static Printable.Picture awkward() {
        Model model = Model.builder()
                .add(Reservoir.of(AWKWARD, 50).withPosition(new Point(155000.125, 10463000.5)))
                .build();
        return map(Situation.of(model), MapOptions.STANDARD);
    }

    private static byte[] written(FileFormat format, Printable content) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        format.write(content, () -> PagesTest.pages(content), fraction -> true, out);
        return out.toByteArray();
    }

    private static String dxf(Printable content) throws IOException {
        return new String(written(FileFormat.DXF, content), StandardCharsets.US_ASCII).replace("\r\n", "|");
    }

    @Test
    void aMapWithLabelsReachesThePrinterAsShapesAndNotAsABitmap() {
        Printable labelled = map(
                Street.calculated(Street.model()),
                MapOptions.STANDARD.with(draft -> draft.nodeLabels = List.of("pressure")));
        ByteArrayOutputStream out = new ByteArrayOutputStream();

        new Printout(PagesTest.pages(labelled), new PageRange(1, 1), 1, false, Optional.empty())
                .sendTo(PagesTest.postScript(out), fraction -> true);

        assertThat(out.toString(StandardCharsets.ISO_8859_1).lines())
                .contains("showpage")
                .noneMatch(line -> line.contains("colorimage"));
    }

    @Test
    void aMapOnPaperHasItsTitleTimeLegendAndScale() throws IOException {
        assertThat(PagesTest.texts(street()))
                .singleElement()
                .asString()
                .contains("Street\n08:00\n", "Pressure (")
                .containsPattern("(?m)^\\d+ m$");
    }

    @Test
    void aPictureIsLightEvenIfTheMapOnScreenIsBlack() throws IOException {
        MapOptions black = MapOptions.STANDARD.with(draft -> draft.background = MapOptions.Background.BLACK);

        BufferedImage image = ImageIO.read(
                new ByteArrayInputStream(written(FileFormat.PNG, map(Situation.of(Street.model()), black))));

        assertThat(List.of(image.getWidth(), image.getHeight())).containsExactly(2240, 1520);
        assertThat(image.getRGB(400, 400) & 0xffffff).isEqualTo(0xffffff);
    }

    @Test
    void aNameStaysTextInSvg() throws Exception {
        Document svg = DocumentBuilderFactory.newDefaultInstance()
                .newDocumentBuilder()
                .parse(new ByteArrayInputStream(written(FileFormat.SVG, awkward())));

        assertThat(svg.getElementsByTagName("script").getLength()).isZero();
        assertThat(svg.getDocumentElement().getTextContent()).contains("</text><script>&  0 EOF é");
    }

    @Test
    void dxfHasEachKindOnItsLayerAtItsOwnCoordinates() throws IOException {
        assertThat(dxf(street()))
                .contains("0|POINT|8|FIXED_HEADS|10|0.0|20|0.0|", "0|POINT|8|JUNCTIONS|10|400.0|20|300.0|")
                .contains("0|VERTEX|8|PIPES|10|400.0|20|0.0|30|0.0|0|VERTEX|8|PIPES|10|400.0|20|300.0|30|0.0|0|SEQEND")
                .contains("0|TEXT|8|LINK_NAMES|10|400.0|20|150.0|")
                .endsWith("0|ENDSEC|0|EOF|");
    }

    @Test
    void aNameCannotBreakADxfFile() throws IOException {
        assertThat(dxf(awkward()))
                .contains("|10|155000.125|20|10463000.5|")
                .contains("|1|</text><script>&  0 EOF \\U+00E9^ J%%%%%%d\\U+005CP|")
                .doesNotContain("\n");
    }

    @Test
    void onlyAMapSuitsDxfAndAnEndingThatDoesNotSuitIsRefused() {
        List<FileFormat> ofGraph = FileFormat.suiting(new Printable.Picture("", "", (graphics, width, height) -> {}));

        assertThat(FileFormat.of(Path.of("MAP.DXF"), FileFormat.suiting(street())))
                .isEqualTo(FileFormat.DXF);
        assertThatThrownBy(() -> FileFormat.of(Path.of("graph.dxf"), ofGraph))
                .hasMessageContaining("must end in one of .pdf .png .svg");
    }

    @Test
    void dxfHasAnIsolationValveInItsPipeNearItsNode() throws IOException {
        Model model =
                Street.model().with(Table.ISOLATION_VALVES, IsolationValve.of("V1", "AB", IsolationValve.End.END));

        // The pipe runs north from (400, 0) to (400, 300).
        assertThat(dxf(map(Situation.of(model), MapOptions.STANDARD)))
                .containsPattern("POINT.8.ISOLATION_VALVES.10.400\\.0.20.2\\d\\d\\.")
                .containsPattern("TEXT.8.ISOLATION_VALVE_NAMES.10.400\\.0.{10,60}1.V1");
    }

    @Test
    void theMapOfAWideViewFillsThePictureAboveItsLegends() throws IOException {
        Situation situation = Situation.of(Street.model());
        MapOptions grey = MapOptions.STANDARD.with(draft -> draft.background = MapOptions.Background.GREY);
        Printable wide = new Printable.Picture(
                "Street",
                "",
                MapPlate.of(
                        situation,
                        new NetworkShape(situation.model()),
                        Colouring.standard(situation),
                        grey,
                        Set.of(),
                        Optional.of(new Extent(-300, 0, 700, 300)),
                        Wording.ENGLISH));

        BufferedImage image = ImageIO.read(new ByteArrayInputStream(written(FileFormat.PNG, wide)));

        int nearRightEdge = image.getWidth() - 50;
        assertThat(IntStream.range(0, image.getHeight())
                        .filter(y -> (image.getRGB(nearRightEdge, y) & 0xffffff) != 0xffffff)
                        .count())
                .isGreaterThan(image.getHeight() * 4L / 5);
        assertThat(PagesTest.texts(wide)).singleElement().asString().contains("Ground level (m)", "Diameter (mm)");
    }
}
