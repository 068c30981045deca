package org.waterloop.formats.background;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.waterloop.formats.Mutations;
import org.waterloop.formats.text.Document;
import org.waterloop.model.Corners;
import org.waterloop.model.Point;

class WorldFileTest {
    private static Corners read(String text) {
        return WorldFile.read(Document.of(Path.of("map.pgw"), text.getBytes(StandardCharsets.UTF_8)), 100, 50);
    }

    @Test
    void itsPointIsTheMiddleOfTheFirstPixel() {
        assertThat(read("2\n0\n0\n-2\n1001\n4999\n"))
                .isEqualTo(Corners.upright(new Point(1000, 4900), new Point(1200, 5000)));
        assertThat(read("\uFEFF2,000\r\n0\r\n\r\n0\r\n-2,0\r\n1001\r\n4,999e3")).isEqualTo(read("2 0 0 -2 1001 4999"));
    }

    @Test
    void aTurnedPictureIsReadAndWritten(@TempDir Path folder) {
        // A pixel to the right is 4 east and 3 north; one down is 3 east and 4 south.
        String text = "4\n3\n3\n-4\n3.5\n-0.5\n";
        Corners corners = new Corners(new Point(0, 0), new Point(400, 300), new Point(150, -200));
        assertThat(read(text)).isEqualTo(corners);
        WorldFile.write(folder.resolve("map.tfw"), corners, 100, 50);
        assertThat(WorldFile.beside(folder.resolve("map.tiff")).orElseThrow()).hasContent(text);
    }

    @Test
    void aBadOneNamesThePlaceAndTheCause() {
        assertThatThrownBy(() -> read("2\n0\nnil")).hasMessageContainingAll("map.pgw", "3", "not nil");
        assertThatThrownBy(() -> read("2\n0")).hasMessageContaining("six numbers, not 2");
        assertThatThrownBy(() -> read("0 0 0 0 1 1")).hasMessageContaining("no size");
    }

    @Test
    void anyDamageGivesCornersOrAProblem() {
        Mutations.ofText(
                "2\n0\n0\n-2\n1001\n4999\n",
                200,
                text -> assertThat(read(text).hasArea()).isTrue());
    }
}
