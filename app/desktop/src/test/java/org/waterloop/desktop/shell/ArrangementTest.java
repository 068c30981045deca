package org.waterloop.desktop.shell;

import static org.assertj.core.api.Assertions.assertThat;

import javafx.geometry.Rectangle2D;
import org.junit.jupiter.api.Test;

class ArrangementTest {
    private static final Rectangle2D SCREEN = new Rectangle2D(100, 20, 1600, 1000);

    @Test
    void tilesLeaveTheMainWindowTheWidthThatItNeeds() {
        assertThat(Arrangement.tiled(SCREEN, 3, 900))
                .containsExactly(
                        new Rectangle2D(100, 20, 900, 1000),
                        new Rectangle2D(1000, 20, 700, 500),
                        new Rectangle2D(1000, 520, 700, 500));
    }

    @Test
    void anyNumberOfWindowsStaysOnTheScreen() {
        Rectangle2D roundedOut = new Rectangle2D(99, 19, 1602, 1002);
        for (int count = 1; count < 25; count++) {
            assertThat(Arrangement.tiled(SCREEN, count, 900))
                    .hasSize(count)
                    .doesNotHaveDuplicates()
                    .allMatch(roundedOut::contains);
            assertThat(Arrangement.cascaded(SCREEN, count))
                    .hasSize(count)
                    .doesNotHaveDuplicates()
                    .allMatch(roundedOut::contains);
        }
    }

    @Test
    void aWindowThatIsLargerThanItsPlaceMovesBackOntoTheScreen() {
        assertThat(Arrangement.resized(new Rectangle2D(1400, 920, 300, 100), 420, 200, SCREEN))
                .isEqualTo(new Rectangle2D(1280, 820, 420, 200));
    }

    @Test
    void aTabFitsBesideTheMainWindowOnTheSmallestScreen() {
        assertThat(Arrangement.tiled(new Rectangle2D(0, 0, 1280, 720), 2, Shell.LEAST_WIDTH)
                        .get(1)
                        .getWidth())
                .isGreaterThanOrEqualTo(PageWindow.LEAST_WIDTH);
    }
}
