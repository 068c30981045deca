package org.waterloop.desktop.controls;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.waterloop.desktop.library.LibraryFixture;
import org.waterloop.desktop.library.ShelfSlots;
import org.waterloop.model.Control;
import org.waterloop.model.ControlSet;
import org.waterloop.model.Model;

class SetListTest extends LibraryFixture {
    private Script<Control> controls;
    private SetList sets;

    @BeforeEach
    void putOneOfTwoControlsInASet() {
        controls = new Script<>(desk, new ControlLanguage(false));
        sets = new SetList(desk);
        controls.start("LINK p2 CLOSED AT TIME 1\nLINK p2 OPEN AT TIME 2");
        controls.apply();
        sets.shelf().add();
        controls.choose(List.of(0));
        controls.assign("1");
        ShelfSlots.name(sets.shelf()).enter("night");
    }

    @Test
    void theSetSurvivesTypingCopyingAndSaving() {
        controls.choose(List.of(0));
        controls.type(controls.chosenText().replace("p2", "p3"));
        controls.apply();
        controls.start(controls.chosenText());
        controls.apply();
        assertThat(model().controls()).extracting(Control::set).containsExactly("night", null, "night");
        sets.toggle(ControlSet.of("night"));
        assertThat(sets.rows())
                .containsExactly(new SetList.Row(ControlSet.of("night").withActive(false), 2, 0));
        assertSurvivesSaving(Model::controls);
    }

    @Test
    void removingASetThatIsOffDoesNotWakeItsControls() {
        sets.toggle(ControlSet.of("night"));
        controls.setFilter().set(SetFilter.only("night"));
        Model before = model();
        sets.remove();
        assertThat(model().controls()).extracting(Control::set).containsOnlyNulls();
        assertThat(model().controls()).extracting(Control::enabled).containsExactly(false, true);
        assertThat(controls.setFilter().get()).isEqualTo(SetFilter.ALL);
        project.undo();
        assertThat(model()).isEqualTo(before);
    }
}
