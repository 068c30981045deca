package org.waterloop.formats.gis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.waterloop.model.Point;

class CoordinateSystemTest {
    /** The first is the tower of Amersfoort as the Kadaster publishes it; the others are from PROJ. Without the datum shift, RD is 110 m off. */
    @ParameterizedTest
    @CsvSource({
        "28992, 155000, 463000, 5.38720621, 52.15517440, 0.3",
        "28992, 121000, 487000, 4.887970765, 52.369826210, 0.02",
        "28992, 233000, 582000, 6.554963, 53.218925, 0.1",
        "28992, 176000, 318000, 5.685391, 50.851449, 0.1",
        "31370, 150000, 170000, 4.368752141, 50.840411283, 0.02",
        "25831, 660000, 5770000, 5.333790449, 52.057464075, 0.02",
        "2263, 988000, 212000, -73.986465945, 40.748566758, 0.02",
        "27700, 530000, 180000, -0.128353940, 51.503990828, 0.05"
    })
    void pointsLandWhereTheyShouldAndComeBack(
            String code, double x, double y, double longitude, double latitude, double metres) {
        CoordinateSystem system = CoordinateSystem.named(code);
        Point degrees = system.to(CoordinateSystem.wgs84()).apply(new Point(x, y));
        double east = (degrees.x() - longitude) * Math.cos(Math.toRadians(latitude));
        assertThat(111_200 * Math.hypot(east, degrees.y() - latitude)).isLessThan(metres);
        assertThat(CoordinateSystem.wgs84().to(system).apply(degrees).distanceTo(new Point(x, y)))
                .isLessThan(0.01);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "rd new|28992",
                "epsg 28992|28992",
                "urn:ogc:def:crs:EPSG::28992|28992",
                "urn:ogc:def:crs:OGC:1.3:CRS84|4326",
                "PROJCS[\"RD_New\",GEOGCS[\"GCS_Amersfoort\"]]|28992",
                "GEOGCS[\"GCS_WGS_1984\"]|4326",
                "GEOGCS[\"GCS_ETRS_1989\"]|4258",
                "PROJCS[\"ETRS_1989_UTM_Zone_31N\"]|25831",
                "PROJCS[\"British_National_Grid\"]|27700",
                "PROJCS[\"RGF_1993_Lambert_93\"]|2154",
                "PROJCS[\"own\",GEOGCS[\"own\",AUTHORITY[\"EPSG\",\"4289\"]],AUTHORITY[\"EPSG\",\"28992\"]]|28992"
            })
    void aSystemIsKnownByItsCodeItsNameOrItsPrjFile(String text, int code) {
        assertThat(CoordinateSystem.named(text).code()).isEqualTo("EPSG:" + code);
    }

    @Test
    void theCodeOfAPartIsNotTakenForTheWhole() {
        assertThat(
                        CoordinateSystem.find(
                                "PROJCS[\"own\",GEOGCS[\"own\",AUTHORITY[\"EPSG\",\"4289\"]],UNIT[\"m\",1,AUTHORITY[\"EPSG\",\"9001\"]]]"))
                .isEmpty();
        assertThatThrownBy(() -> CoordinateSystem.named("EPSG:99999"))
                .hasMessageContaining("no known coordinate system");
    }

    @Test
    void mapCoordinatesAreNotTakenForDegrees() {
        assertThatThrownBy(() ->
                        CoordinateSystem.wgs84().to(CoordinateSystem.rdNew()).apply(new Point(155000, 463000)))
                .hasMessageContaining("lies outside WGS 84");
    }

    @Test
    void eachPlaceHasAGridThatKeepsLengths() {
        assertThat(CoordinateSystem.suiting(new Point(5, 52))).isEqualTo(CoordinateSystem.rdNew());
        assertThat(CoordinateSystem.suiting(new Point(151, -34)).code()).isEqualTo("EPSG:32756");
        assertThat(CoordinateSystem.named("3857").keepsLengths()).isFalse();
        assertThat(CoordinateSystem.named("2263").metresPerUnit()).isCloseTo(1200.0 / 3937, within(1e-12));
    }
}
