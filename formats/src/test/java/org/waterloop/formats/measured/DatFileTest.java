package org.waterloop.formats.measured;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.waterloop.model.Point;

class DatFileTest {
    @TempDir
    Path folder;

    private List<Point> read(String text) throws IOException {
        return DatFile.read(Files.writeString(folder.resolve("A.DAT"), text));
    }

    @Test
    void pointsAreReadInOrderOfTimeHoweverTheyAreWritten() throws IOException {
        assertThat(read("; logger 7\r\n8:30\t21,5\r\n\r\n1.25 -3 ; valve shut\r\n\u001a"))
                .containsExactly(new Point(1.25, -3), new Point(8.5, 21.5));
    }

    @Test
    void twoColumnsFromASpreadsheetAreReadWithOrWithoutTheirHeadings() throws IOException {
        for (String text : List.of(
                "Tijd (h);Druk (m)\r\n1;-3\r\n8,5;21,5\r\n;\r\n",
                "Time (h),Pressure (m)\n1,-3\n8.5,21.5\n",
                "Tijd\tDruk\n1:00\t-3\n08:30:00\t21,5\n")) {
            assertThat(read(text)).containsExactly(new Point(1, -3), new Point(8.5, 21.5));
        }
    }

    @Test
    void aCommaThatCouldMeanTwoThingsIsRefused() throws IOException {
        assertThatThrownBy(() -> read("31,2\n24,8\n"))
                .hasMessageContaining("A.DAT:1: a line must hold one time and one value");
        assertThatThrownBy(() -> read("1 980.5\n2 1,250\n"))
                .hasMessageContaining("A.DAT:2: 1,250 may have a thousands separator");
        assertThatThrownBy(() -> read("1 980\n2 1,250\n")).hasMessageContaining("A.DAT:2: 1,250 may have");
        assertThat(read("; decimals: point\n2 1,250\n")).containsExactly(new Point(2, 1250));
        assertThat(read("0,5 1,250\n")).containsExactly(new Point(0.5, 1.25));
        assertThat(read("1 0,98\n2 1,250\n")).containsExactly(new Point(1, 0.98), new Point(2, 1.25));
    }

    @Test
    void everyMistakeIsNamedWithItsLine() {
        assertThatThrownBy(() -> read("1 2\nnoon 3\n4 high\n5\n6 7 8\n")).hasMessage("""
                        A.DAT:2: noon is not a time in hours, such as 8.5 or 8:30
                        A.DAT:3: the measured value high is not a number
                        A.DAT:4: a line must hold one time and one value, with a space between them
                        A.DAT:5: a line must hold one time and one value, with a space between them""");
        assertThatThrownBy(() -> read("; nothing\n")).hasMessage("A.DAT: the file holds no measurements");
    }
}
