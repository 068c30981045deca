package org.waterloop.desktop.demands;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.waterloop.desktop.library.LibraryFixture;
import org.waterloop.model.ElementId;
import org.waterloop.model.Groups;
import org.waterloop.model.Junction;
import org.waterloop.model.Model;
import org.waterloop.model.NodeGroup;
import org.waterloop.model.Scenario;
import org.waterloop.model.Table;
import org.waterloop.model.edit.Edit;
import org.waterloop.model.field.DemandFields;

class GroupListTest extends LibraryFixture {
    private GroupList groups;

    @BeforeEach
    void addGroup() {
        groups = new GroupList(desk, selection);
        groups.add();
    }

    private Groups.Tally chosen() {
        return groups.page().getValue().chosen().orElseThrow();
    }

    @Test
    void theSelectedJunctionsJoinAndLeaveAGroup() {
        groups.putSelectionIn();
        assertThat(refusal()).startsWith("Select junctions");
        selection.set(List.of(ElementId.node("n2"), ElementId.node("n10"), ElementId.node("R"), ElementId.link("p1")));
        groups.putSelectionIn();
        assertThat(lastStep()).isEqualTo("Put 2 junctions in group Group 1");
        assertThat(chosen().total()).isCloseTo(0.002 * PER_HOUR, within(1e-15));
        selection.set(List.of(ElementId.node("n2")));
        groups.takeSelectionOut();
        groups.selectMembers();
        assertThat(selection.elements().getValue()).containsExactly(ElementId.node("n10"));
    }

    @Test
    void aGroupStaysChosenUnderANewNameAndCannotOwnItsOwner() {
        groups.add();
        groups.setOwner("Group 1");
        groups.name().enter("east");
        assertThat(chosen().group()).isEqualTo(NodeGroup.of("east").withOwner("Group 1"));
        groups.choose("Group 1");
        groups.setOwner("east");
        assertThat(refusal()).isEqualTo("A group cannot own itself, as in Group 1 → east → Group 1");
        assertSurvivesSaving(model -> model.all(Table.GROUPS));
    }

    @Test
    void aGroupThatIsMerelyNamedCanBeSwitchedOffAndRemoved() {
        project.apply(
                "point",
                new Edit.SetField<>(ElementId.node("n2"), DemandFields.of(0).group(), "shops"));
        groups.toggle(NodeGroup.of("shops"));
        assertThat(groups.page().getValue().total()).isCloseTo(0.001 * PER_HOUR, within(1e-15));
        assertSurvivesSaving(Model::nodes);
        Model before = model();
        groups.remove();
        assertThat(lastStep()).isEqualTo("Remove group shops with 1 demand point");
        assertThat(((Junction) model().nodes().get("n2")).demands()).isEmpty();
        project.undo();
        assertThat(model()).isEqualTo(before);
    }

    @Test
    void aScenarioSwitchesAndRenamesWithoutLosingItsSwitch() {
        project.apply(
                "point",
                new Edit.SetField<>(ElementId.node("n2"), DemandFields.of(0).group(), "shops"));
        project.apply("scenario", new Edit.Add(Table.SCENARIOS, Scenario.of("Sunday"), Edit.Add.LAST));
        project.activate("Sunday");
        groups.toggle(NodeGroup.of("shops"));
        project.activate(null);
        groups.choose("shops");
        assertThat(chosen().group().active()).isTrue();
        groups.name().enter("stores");
        project.activate("Sunday");
        assertThat(chosen().group()).isEqualTo(NodeGroup.of("stores").withActive(false));
        assertThat(chosen().points()).isEqualTo(1);
    }

    @Test
    void aGroupThatIsMerelyNamedCanBeRenamedInAScenario() {
        project.apply(
                "point",
                new Edit.SetField<>(ElementId.node("n2"), DemandFields.of(0).group(), "shops"));
        project.apply("scenario", new Edit.Add(Table.SCENARIOS, Scenario.of("Sunday"), Edit.Add.LAST));
        project.activate("Sunday");
        groups.choose("shops");
        groups.name().enter("stores");
        assertThat(groups.page().getValue().names()).containsExactly("Group 1", "stores");
    }
}
