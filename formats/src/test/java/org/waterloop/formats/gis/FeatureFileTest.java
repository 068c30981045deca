package org.waterloop.formats.gis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.waterloop.formats.Mutations;
import org.waterloop.formats.gis.network.ImportOrder;
import org.waterloop.formats.gis.network.NetworkImport;
import org.waterloop.model.Model;
import org.waterloop.model.Point;

class FeatureFileTest {
    private static final String GEOJSON = """
            {"type": "FeatureCollection", "features": [
            {"type": "Feature", "id": 7, "properties": {"naam": "Één", "d": 110.5}, "geometry": {"type": "Point", "coordinates": [5, 52, 1.5]}},
            {"type": "Feature", "properties": {"d": null}, "geometry": {"type": "MultiLineString", "coordinates": [[[5, 52], [6, 52]], [[6, 52], [6, 53]]]}},
            {"type": "Feature", "properties": null, "geometry": {"type": "MultiPolygon", "coordinates": [[[[5, 52], [6, 52], [6, 53], [5, 52]]]]}},
            {"type": "Feature", "properties": {}, "geometry": {"type": "LineString", "coordinates": [[5, 52], [6]]}}
            ]}
            """;
    private static final String TABLE = """
            Leidingen 2024

            naam;WKT
            a;MULTILINESTRING Z ((0 0 1, 3 4 1), (3 4 1, 3 9 1))
            b;GEOMETRYCOLLECTION (POINT (1 2), POLYGON ((0 0, 1 0, 1 1, 0 0)))
            c;LINESTRING (0 0,
            """;

    @TempDir
    private Path folder;

    private FeatureFile read(String name, String text) throws IOException {
        return FeatureFile.read(Files.writeString(folder.resolve(name), text));
    }

    /** One line of two parts, with z and m, laid out as Esri's technical description has it. */
    private static byte[] shapes() {
        ByteBuffer bytes = ByteBuffer.allocate(320);
        bytes.putInt(0, 9994).putInt(24, 160).putInt(100, 1).putInt(104, 106);
        bytes.order(ByteOrder.LITTLE_ENDIAN).putInt(28, 1000).putInt(32, 13).putInt(108, 13);
        bytes.position(144).putInt(2).putInt(4).putInt(0).putInt(2);
        DoubleStream.of(0, 0, 3, 4, 10, 0, 10, 5).forEach(bytes::putDouble);
        return bytes.array();
    }

    private static byte[] table(Charset charset) {
        ByteBuffer bytes = ByteBuffer.allocate(118).order(ByteOrder.LITTLE_ENDIAN);
        bytes.put(0, (byte) 3).putInt(4, 1).putShort(8, (short) 97).putShort(10, (short) 21);
        bytes.put(32, "STRAAT".getBytes(charset)).put(43, (byte) 'C').put(48, (byte) 12);
        bytes.put(64, "DIAM".getBytes(charset))
                .put(75, (byte) 'N')
                .put(80, (byte) 8)
                .put(96, (byte) 0x0D);
        return bytes.put(97, " Reeënweg".getBytes(charset))
                .put(110, " 110.500".getBytes(charset))
                .array();
    }

    private FeatureFile read(byte[] shapes, byte[] table) throws IOException {
        Files.write(folder.resolve("NET.DBF"), table);
        return FeatureFile.read(Files.write(folder.resolve("net.shp"), shapes));
    }

    @ParameterizedTest
    @CsvSource({"UTF-8, UTF-8", "UTF-8, ''", "windows-1252, ''", "IBM850, OEM 850", "ISO-8859-1, 88591"})
    void aShapefileGivesItsPartsAttributesAndSystem(String charset, String declared) throws IOException {
        Files.writeString(folder.resolve("net.cpg"), declared);
        Files.writeString(folder.resolve("net.prj"), "PROJCS[\"RD_New\"]");
        FeatureFile file = read(shapes(), table(Charset.forName(charset)));
        assertThat(file.system()).isEqualTo(CoordinateSystem.rdNew());
        assertThat(file.columns()).containsExactly("STRAAT", "DIAM");
        assertThat(file.features().get(0).values()).containsExactly("Reeënweg", "110.5");
        assertThat(file.features().get(0).parts())
                .containsExactly(
                        List.of(new Point(0, 0), new Point(3, 4)), List.of(new Point(10, 0), new Point(10, 5)));
    }

    @Test
    void lettersThatMayBeMisreadGetAWarning() throws IOException {
        byte[] chinese = "水塔街道".getBytes(Charset.forName("GBK"));
        byte[] table = table(StandardCharsets.ISO_8859_1);
        System.arraycopy(
                chinese, 0, table, new String(table, StandardCharsets.ISO_8859_1).indexOf("Ree"), chinese.length);
        Path json = Files.write(
                folder.resolve("a.geojson"),
                "{'type':'Feature','properties':{'name':'水塔街道'},'geometry':{'type':'Point','coordinates':[5,52]}}"
                        .replace('\'', '"')
                        .getBytes(Charset.forName("GBK")));

        assertThat(read(shapes(), table).problems().toString()).contains("name it in a .cpg file");
        assertThat(FeatureFile.read(json).problems().toString()).contains("a.geojson:1: warning: this is not UTF-8");
        Files.writeString(folder.resolve("net.cpg"), "GBK");
        assertThat(read(shapes(), table).features().get(0).values().get(0)).isEqualTo("水塔街道");
        assertThat(read(shapes(), table).problems()).isEmpty();
    }

    @Test
    void aDamagedShapefileIsRefusedWithTheCause() {
        byte[] table = table(StandardCharsets.UTF_8);
        assertThatThrownBy(() -> read(Arrays.copyOf(shapes(), 200), table))
                .hasMessage("net.shp: the file is cut short: it has 200 of its 320 bytes");
        assertThatThrownBy(() -> read(shapes(), Arrays.copyOf(table, 100)))
                .hasMessage("NET.DBF: the file is cut short: it has 100 of its 118 bytes");
        assertThatThrownBy(() ->
                        read(ByteBuffer.wrap(shapes()).putInt(148, 0x7f7f7f7f).array(), table))
                .hasMessage("net.shp: the file is damaged at shape 1");
        assertThatThrownBy(() -> read(
                        shapes(),
                        ByteBuffer.wrap(table.clone()).put(4, (byte) 9).array()))
                .hasMessageContaining("9 rows for 1 shapes");
    }

    @Test
    void geoJsonIsKnownByItsContentAndOneBadFeatureSpoilsNoOther() throws IOException {
        FeatureFile file = read("net.txt", "\ufeff" + GEOJSON);
        assertThat(file.system()).isEqualTo(CoordinateSystem.wgs84());
        assertThat(file.features())
                .extracting(Feature::kind, feature -> feature.parts().size())
                .containsExactly(
                        tuple(Feature.Kind.POINT, 1), tuple(Feature.Kind.LINE, 2), tuple(Feature.Kind.POLYGON, 1));
        assertThat(file.features().get(0).values()).containsExactly("7", "Één", "110.5");
        assertThat(file.features().get(0).height()).isEqualTo(1.5);
        assertThat(file.problems())
                .singleElement()
                .hasToString("net.txt:4: the geometry of this feature cannot be read");
        assertThatThrownBy(() -> read("cut.json", GEOJSON.substring(0, 220)))
                .hasMessageStartingWith("cut.json:3: this is not GeoJSON");
    }

    @Test
    void geoJsonMayBeOneLongLineInMapCoordinates() throws IOException {
        String point = "{\"type\": \"Point\"," + " ".repeat(1_100_000) + "\"coordinates\": [155000, 463000]";
        assertThat(read("a.geojson", point + "}").system()).isNull();
        assertThat(read("a.geojson", point + ", \"crs\": {\"properties\": {\"name\": \"EPSG:28992\"}}}")
                        .system())
                .isEqualTo(CoordinateSystem.rdNew());
    }

    @Test
    void aTableHasWellKnownTextOrCoordinates() throws IOException {
        FeatureFile file = read("net.csv", TABLE);
        assertThat(file.features())
                .extracting(Feature::kind)
                .containsExactly(Feature.Kind.LINE, Feature.Kind.POINT, Feature.Kind.POLYGON);
        assertThat(file.problems())
                .singleElement()
                .hasToString("net.csv:6: the geometry of this feature cannot be read");
        assertThat(read("a.csv", "X_van;Y_van;X_naar;Y_naar\n0;0,5;3;4")
                        .features()
                        .get(0)
                        .parts())
                .containsExactly(List.of(new Point(0, 0.5), new Point(3, 4)));
        assertThat(read("a.csv", "naam,x,y\na,1,2\nTotaal,1,2").features()).hasSize(1);
        FeatureFile degrees = read("a.csv", "lat,lon\n52,5");
        assertThat(degrees.features().get(0).parts()).containsExactly(List.of(new Point(5, 52)));
        assertThat(degrees.system()).isEqualTo(CoordinateSystem.wgs84());
    }

    private static void importAll(FeatureFile file) {
        ImportOrder order = new ImportOrder(file, file, ImportOrder.guesses(file, file, Model.empty()), 0.1, true);
        NetworkImport.of(order, Model.empty()).edit().applyTo(Model.empty());
    }

    @Test
    void damagedFilesGiveANetworkOrProblems() {
        byte[] table = table(StandardCharsets.UTF_8);
        Mutations.ofBytes(shapes(), 150, bytes -> importAll(read(bytes, table)));
        Mutations.ofBytes(table, 150, bytes -> importAll(read(shapes(), bytes)));
        Mutations.ofText(GEOJSON, 150, text -> importAll(read("a.geojson", text)));
        Mutations.ofText(TABLE, 150, text -> importAll(read("a.csv", text)));
        Mutations.ofText(
                "van ; naar ; lengte ; diameter ; x1 ; y1 ; x2 ; y2\nA ; B ; 5 ; 90 ; 0 ; 0 ; 5 ; 0\nB ; C ; 5 ; 90\n ; ; 4 ; 63 ; 2 ; 0 ; 2 ; 4",
                150,
                text -> importAll(read("a.csv", text)));
    }
}
