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

class MeasurementsTest {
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
    void everyMistakeIsNamedWithItsLine() {
        assertThatThrownBy(() -> read("1 2\nnoon 3\n4 high\n5\n6 7 8\n")).hasMessage("""
                        A.DAT:2: noon is not a time in hours, such as 8.5 or 8:30
                        A.DAT:3: the measured value high is not a number
                        A.DAT:4: a line must hold one time and one value, with a space between them
                        A.DAT:5: a line must hold one time and one value, with a space between them""");
        assertThatThrownBy(() -> read("; nothing\n")).hasMessage("A.DAT: the file holds no measurements");
    }

    @Test
    void errorsAreTakenBetweenReportingTimesAndOnlyWhereThereIsAValue() {
        Misfit misfit = Misfit.of(
                new double[] {0, 2, 4},
                new double[] {10, 20, Double.NaN},
                List.of(new Point(-1, 0), new Point(1, 12), new Point(2, 24), new Point(3, 0), new Point(5, 0)));

        // 15 - 12 and 20 - 24.
        assertThat(misfit).isEqualTo(new Misfit(2, -0.5, Math.sqrt(12.5), -4));
    }
}
