package org.waterloop.desktop.patterns;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.waterloop.desktop.editor.Input;
import org.waterloop.desktop.library.Grid;
import org.waterloop.desktop.library.LibraryFixture;
import org.waterloop.desktop.library.Shelf;
import org.waterloop.desktop.library.ShelfSlots;
import org.waterloop.figures.paint.Palette;
import org.waterloop.model.Element;
import org.waterloop.model.ElementId;
import org.waterloop.model.Model;
import org.waterloop.model.Options;
import org.waterloop.model.Pattern;
import org.waterloop.model.Point;
import org.waterloop.model.check.Validation;
import org.waterloop.model.edit.Edit;

class PatternsTest extends LibraryFixture {
    private Patterns patterns;
    private Shelf shelf;
    private Grid grid;

    private void open() {
        patterns = new Patterns(
                desk,
                Stream.concat(Patterns.OF_DEMAND.stream(), Patterns.OF_CONCENTRATION.stream())
                        .toList());
        shelf = patterns.shelf();
        grid = patterns.grid();
    }

    private void addTo(int kind) {
        shelf.show(shelf.kinds().get(kind));
        shelf.add();
    }

    private Element chosen() {
        return shelf.page().getValue().chosen().orElseThrow();
    }

    private List<Double> factors() {
        return ((Pattern) chosen()).factors();
    }

    @Test
    void aPastedRowOrColumnIsOneStep() {
        open();
        shelf.add();
        assertThat(factors()).hasSize(24);

        grid.pasteAll("0,5\t1,500\t1\n");
        grid.paste(2, 0, "2\n4");

        assertThat(factors()).containsExactly(0.5, 1.5, 2.0, 4.0);
        assertThat(lastStep()).isEqualTo("Paste into hourly pattern 1");
        assertThat(Patterns.summary(shelf.page().getValue())).isEqualTo("Repeats after 4:00 h · mean 2.000");
        project.undo();
        assertThat(factors()).containsExactly(0.5, 1.5, 1.0);
    }

    @Test
    void rowsAreTypedInsertedDeletedAndScaled() {
        open();
        shelf.add();
        grid.pasteAll("1 3");
        grid.insert(1);
        grid.enter(3, 0, "7");
        grid.delete(List.of(0));
        assertThat(factors()).containsExactly(2.0, 3.0, 7.0);

        patterns.scaleToMeanOfOne();
        patterns.step().enter("0:30");

        assertThat(PatternCharts.of(shelf.page().getValue(), Palette.LIGHT)
                        .series()
                        .get(1)
                        .points())
                .containsExactly(new Point(0, 0.5), new Point(0.5, 0.75), new Point(1, 1.75), new Point(1.5, 1.75));
    }

    @Test
    void aBadValueChangesNothingAndIsExplained() {
        open();
        addTo(2);
        Model before = model();

        assertThat(grid.enter(0, 0, "100")).isFalse();
        assertThat(refusal()).isEqualTo("The leakage must be less than 100 %");
        grid.enter(0, 0, "-1");
        assertThat(refusal()).isEqualTo("Row 1: leakage must be at least 0, not -1");
        grid.pasteAll("1\n2");
        assertThat(refusal()).contains("cannot be more than 1");
        assertThat(model()).isSameAs(before);

        grid.enter(0, 0, "20");
        assertThat(Patterns.summary(shelf.page().getValue())).isEqualTo("Multiplies a demand by 1.250");
    }

    @Test
    void growthIsDrawnOverTheYearsAndFlaggedWhenTheyDoNotRise() {
        open();
        addTo(4);
        grid.pasteAll("2020\t2025\t2030\n25\t0\t50");

        assertThat(PatternCharts.of(shelf.page().getValue(), Palette.LIGHT)
                        .series()
                        .get(0)
                        .points())
                .containsExactly(
                        new Point(2020, 1), new Point(2025, 2.25), new Point(2030, 2.25), new Point(2040, 7.25));
        assertThat(grid.enter(1, 0, "2025.5")).isFalse();
        grid.enter(1, 0, "2019");
        assertThat(shelf.flaw()).isEqualTo("The years must rise, which 2019 does not");
    }

    @Test
    void aRenameOrRemovalLeavesNoReferenceDangling() throws IOException {
        openTutorial();
        open();
        Model first = model();
        shelf.choose(1);
        List<ElementId> users = shelf.users(chosen());
        Input<String> name = ShelfSlots.name(shelf);

        name.enter("07");
        assertThat(name.refusal().getValue()).contains("without leading zeros");
        name.enter("7");
        assertThat(chosen().id()).isEqualTo("7");
        assertThat(shelf.users(chosen())).isNotEmpty().isEqualTo(users);

        shelf.remove();
        assertThat(shelf.isRemoving().getValue()).isTrue();
        assertThat(shelf.usedBy(chosen())).startsWith("Used by " + users.get(0).name());
        assertThat(shelf.successors()).containsExactly(Optional.empty(), Optional.of("1"));
        shelf.removeInFavourOf(Optional.of("1"));
        assertThat(shelf.users(chosen())).containsAll(users);
        assertThat(Validation.of(model())).isEmpty();

        project.undo();
        project.undo();
        assertThat(model()).isEqualTo(first);
        assertThat(chosen().id()).isEqualTo("2");
    }

    @Test
    void theDefaultPatternIsUsedByDemandsThatNameNone() {
        open();
        shelf.add();
        project.apply("Default", new Edit.SetOption<>(Options.DEFAULT_PATTERN, "1"));
        assertThat(shelf.usedBy(chosen())).startsWith("Used by the option “Default pattern”, n2, n10");

        shelf.removeInFavourOf(Optional.empty());

        assertThat(model().options().find(Options.DEFAULT_PATTERN)).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void everyKindIsSavedAndReopened(boolean aleid) throws IOException {
        if (aleid) {
            openTutorial();
        }
        open();
        List<String> values = List.of("0.5 1.5", "1.1 0.9", "12", "1.05", "2030 1.5", "0 1");
        for (int kind = 0; kind < values.size(); kind++) {
            addTo(kind);
            assertThat(grid.pasteAll(values.get(kind))).isTrue();
            ShelfSlots.comment(shelf).enter("kind " + kind);
            shelf.duplicate();
        }

        assertSurvivesSaving(model ->
                shelf.kinds().stream().map(kind -> model.all(kind.table())).toList());
    }
}
