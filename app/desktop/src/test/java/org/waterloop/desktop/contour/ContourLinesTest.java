package org.waterloop.desktop.contour;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.waterloop.desktop.library.LibraryFixture;
import org.waterloop.figures.geometry.Extent;
import org.waterloop.model.Model;
import org.waterloop.model.Point;

class ContourLinesTest extends LibraryFixture {
    @Test
    void anAsteriskOrAnEmptyRowPartsPastedLines() {
        ContourLines lines = new ContourLines(desk);

        lines.pasteLines("[LINE]\n0,5 10,970\n2 3\n*\n4\t5\n6\t7\n\n8;9\n10;11\n");

        assertThat(model().drawing().lines())
                .containsExactly(
                        List.of(new Point(0.5, 10.97), new Point(2, 3)),
                        List.of(new Point(4, 5), new Point(6, 7)),
                        List.of(new Point(8, 9), new Point(10, 11)));
        project.undo();
        assertThat(lines.page().getValue().index()).isEqualTo(-1);
    }

    @Test
    void oneBadCoordinateRefusesTheWholePaste() {
        new ContourLines(desk).pasteLines("1 2\n3 4\n*\n5 6\n7 x");

        assertThat(refusal()).isEqualTo("Nothing was pasted: “x” in row 5 is not a number");
        assertThat(model().drawing().lines()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void anEditedLineIsSavedAndReopened(boolean aleid) throws IOException {
        if (aleid) {
            openTutorial();
        }
        ContourLines lines = new ContourLines(desk);
        lines.add(new Extent(0, 0, 400, 400));
        lines.grid().paste(2, 0, "250\t300");
        lines.close();
        assertThat(lines.page().getValue().chosen())
                .containsExactly(new Point(100, 200), new Point(300, 200), new Point(250, 300), new Point(100, 200));
        lines.add(new Extent(0, 0, 40, 40));
        lines.choose(0);
        lines.remove();

        assertSurvivesSaving(Model::drawing);
    }
}
