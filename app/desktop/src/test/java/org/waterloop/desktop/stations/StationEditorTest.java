package org.waterloop.desktop.stations;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.waterloop.desktop.editor.FieldSlot;
import org.waterloop.desktop.library.LibraryFixture;
import org.waterloop.model.ElementId;
import org.waterloop.model.Pump;
import org.waterloop.model.Station;
import org.waterloop.model.Stations;
import org.waterloop.model.Table;
import org.waterloop.model.edit.Edit;
import org.waterloop.model.field.LinkFields;
import org.waterloop.model.field.StationFields;

class StationEditorTest extends LibraryFixture {
    private StationEditor editor;

    /** Station 1 holds the pump, and is the only part of series 2. */
    @BeforeEach
    void addStations() throws IOException {
        openTutorial();
        editor = new StationEditor(desk);
        editor.shelf().add();
        editor.hold(editor.members().get(0), true);
        editor.shelf().add();
        editor.makeOf(Station.Kind.SERIES);
        editor.hold(editor.members().get(0), true);
    }

    private Pump pump() {
        return Stations.of(model()).pumps().get(0);
    }

    @Test
    void stationsAreBuiltAndSaved() {
        assertThat(pump().station()).isEqualTo("1");
        assertThat(editor.members()).containsExactly(new StationEditor.Member("1", false, true, false, "stage 1"));
        editor.shelf().choose(0);
        editor.countInCurve(editor.members().get(0), false);
        assertThat(StationChart.note(editor.shelf().page().getValue())).startsWith("There is no curve");
        assertSurvivesSaving(
                model -> List.of(model.all(Table.STATIONS), Stations.of(model).pumps()));
    }

    @Test
    void anotherKindLetsGoOfThePumpsAndOffersNoCycle() {
        editor.shelf().choose(0);
        editor.makeOf(Station.Kind.PARALLEL);
        assertThat(pump().station()).isNull();
        assertThat(editor.members()).isEmpty();
    }

    @Test
    void aStationThatIsRemovedLeavesNothingBehind() {
        editor.shelf().choose(0);
        editor.shelf().removeInFavourOf(Optional.empty());
        assertThat(pump().station()).isNull();
        assertThat(model().all(Table.STATIONS)).containsExactly(Station.of("2", Station.Kind.SERIES));
    }

    @Test
    void anEmptyPriceShowsTheOneThatIsInherited() {
        project.apply("", new Edit.SetField<>(new ElementId(Table.STATIONS, "2"), StationFields.PRICE, 0.3));
        assertThat(new FieldSlot<>(ElementId.link(pump().id()), LinkFields.ENERGY_PRICE, "").inherited(model()))
                .contains(0.3);
    }
}
