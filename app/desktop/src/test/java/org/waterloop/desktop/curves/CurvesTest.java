package org.waterloop.desktop.curves;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.util.Comparator;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.waterloop.desktop.library.Kind;
import org.waterloop.desktop.library.LibraryFixture;
import org.waterloop.desktop.library.Shelf;
import org.waterloop.figures.paint.Palette;
import org.waterloop.model.ElementId;
import org.waterloop.model.Point;
import org.waterloop.model.Table;
import org.waterloop.model.edit.Edit;
import org.waterloop.model.field.NodeFields;

class CurvesTest extends LibraryFixture {
    private Curves curves;

    private Shelf.Page page() {
        return curves.shelf().page().getValue();
    }

    private void addPumpCurve() {
        curves = new Curves(desk);
        curves.shelf().add();
    }

    private Point drawnAt(double flow) {
        return CurveCharts.of(page(), Palette.LIGHT).series().get(0).points().stream()
                .min(Comparator.comparingDouble(point -> Math.abs(point.x() - flow)))
                .orElseThrow();
    }

    @Test
    void oneDutyPointIsDrawnAsTheEngineTakesIt() {
        addPumpCurve();
        curves.giveBy(Form.DUTY_POINT);
        curves.grid().pasteAll("90\t30");

        assertThat(Form.pointsOf(Curves.chosen(page()).orElseThrow().shape())
                        .get(0)
                        .x())
                .isCloseTo(90 * PER_HOUR, within(1e-12));
        assertThat(drawnAt(0).y()).isCloseTo(40, within(0.001));
        assertThat(drawnAt(45).y()).isCloseTo(37.5, within(0.001));
        assertThat(drawnAt(180).y()).isCloseTo(0, within(0.001));
        assertThat(CurveCharts.of(page(), Palette.LIGHT).x().title()).isEqualTo("Flow (m³/h)");
    }

    @Test
    void aFormulaIsInTheUnitsOfTheGraphAndKeepsItsCourseInAnotherForm() {
        addPumpCurve();
        curves.giveBy(Form.FORMULA);
        curves.grid().pasteAll("0\t100\t-0.002\t-0.1\t50");
        assertThat(drawnAt(50).y()).isCloseTo(40, within(1e-6));

        curves.giveBy(Form.POINTS);
        curves.giveBy(Form.FORMULA);
        assertThat(curves.grid().copy(List.of(0), List.of(0, 1, 2, 3, 4))).isEqualTo("0\t100\t-0.002\t-0.1\t50");
        curves.giveBy(Form.THREE_POINTS);
        assertThat(curves.grid().copy(List.of(0, 1, 2), List.of(0, 1))).isEqualTo("0\t50\n50\t40\n100\t20");
    }

    @Test
    void aBadValueIsRefusedAndAnUnfitCurveIsFlagged() {
        addPumpCurve();

        assertThat(curves.grid().enter(1, 0, "-5")).isFalse();
        assertThat(refusal()).isEqualTo("Row 2: flow must be at least 0, not -5");
        curves.grid().enter(1, 0, "120");
        assertThat(curves.shelf().flaw()).isEqualTo("The points must be in rising order, which point 3 is not");
        assertThat(CurveCharts.of(page(), Palette.LIGHT).series().get(0).points())
                .hasSize(4);
        project.undo();
        assertThat(curves.shelf().flaw()).isEmpty();
    }

    @Test
    void aPumpKeepsItsCurveUntilAnotherTakesItsPlace() throws IOException {
        openTutorial();
        curves = new Curves(desk);

        curves.shelf().remove();

        assertThat(curves.shelf().successors()).isEmpty();
        assertThat(model().all(Table.PUMP_CURVES)).hasSize(1);
    }

    @Test
    void aVolumeCurveThatDoesNotCoverItsTankIsFlagged() throws IOException {
        openTutorial();
        curves = new Curves(desk);
        curves.shelf().show(Relation.TANK.kind(true));
        curves.shelf().add();

        project.apply("Curve", new Edit.SetField<>(ElementId.node("TOREN"), NodeFields.VOLUME_CURVE, "1"));

        assertThat(curves.shelf().flaw()).isEqualTo("TOREN: volume curve 1 covers only the heads from 0 to 5");
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void everyKindInEveryFormIsSavedAndReopened(boolean aleid) throws IOException {
        if (aleid) {
            openTutorial();
        }
        curves = new Curves(desk);
        for (Kind kind : curves.shelf().kinds()) {
            curves.shelf().show(kind);
            for (Form form : Relation.of(page()).forms()) {
                curves.shelf().add();
                curves.giveBy(form);
                assertThat(Curves.chosen(page()).map(curve -> Form.of(curve.shape())))
                        .contains(form);
                assertThat(form.title() + form.hint()).isNotBlank();
            }
        }

        assertSurvivesSaving(model -> curves.shelf().kinds().stream()
                .map(kind -> model.all(kind.table()))
                .toList());
    }
}
