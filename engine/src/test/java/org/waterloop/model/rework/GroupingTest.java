package org.waterloop.model.rework;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.waterloop.model.ChangeSituation;
import org.waterloop.model.Demand;
import org.waterloop.model.Groups;
import org.waterloop.model.Junction;
import org.waterloop.model.Model;
import org.waterloop.model.NewValue;
import org.waterloop.model.NodeGroup;
import org.waterloop.model.Table;
import org.waterloop.model.check.Validation;
import org.waterloop.model.edit.Edit;

class GroupingTest {
    private static Demand point(String group, double average) {
        return Demand.of(average).withGroup(group);
    }

    /** A and B lie in the north. The demands are powers of two, so that a total tells what is in it. */
    private final Model town = Model.builder()
            .add(Junction.of("A", 0, Demand.of(1), point("shops", 2), point("2040", 4))
                    .withGroup("north"))
            .add(Junction.of("B", 0, point("north", 8)).withGroup("north"))
            .add(Junction.of("C", 0, Demand.of(16), point("north", 32), point("shops", 64), point("2040", 128)))
            .add(Table.GROUPS, NodeGroup.of("2040").withActive(false))
            .add(Table.SITUATIONS, ChangeSituation.of("1", null, new NewValue(NewValue.Kind.GROUP_FACTOR, "north", 2)))
            .build();

    /** Also holds that the edit can be undone. */
    private static Model after(Model model, Edit edit) {
        Model changed = edit.applyTo(model);
        assertThat(edit.inverseIn(model).applyTo(changed)).isEqualTo(model);
        return changed;
    }

    private static Model owned(Model model, String group, String owner) {
        return after(model, Grouping.put(model, Groups.of(model).named(group).withOwner(owner)));
    }

    private static List<Demand> demands(Model model, String junction) {
        return ((Junction) model.nodes().get(junction)).demands();
    }

    @Test
    void aTotalHoldsTheGroupsPointsAndWhatCountsAtItsJunctionsOnce() {
        assertThat(Groups.of(town).tallies())
                .containsExactly(
                        new Groups.Tally(NodeGroup.of("2040").withActive(false), 0, 2, 4 + 128),
                        new Groups.Tally(NodeGroup.of("north"), 2, 2, 1 + 2 + 8 + 32),
                        new Groups.Tally(NodeGroup.of("shops"), 0, 2, 2 + 64));
    }

    @Test
    void theModelsTotalLeavesOutWhatIsOff() {
        assertThat(Groups.of(town).total()).isEqualTo(1 + 2 + 8 + 16 + 32 + 64);
        Model without = after(town, Grouping.put(town, NodeGroup.of("north").withActive(false)));
        assertThat(Groups.of(without).total()).isEqualTo(16 + 64);
    }

    @Test
    void aCircleOfOwnersIsRefusedAndFoundByValidation() {
        Model chain = owned(owned(town, "north", "shops"), "shops", "2040");
        assertThatThrownBy(() -> owned(chain, "2040", "north")).hasMessageContaining("2040 → north → shops → 2040");
        assertThat(Validation.of(chain.with(Table.GROUPS, NodeGroup.of("2040").withOwner("north"))))
                .filteredOn(problem -> problem.message().text().contains("cannot own itself"))
                .hasSize(3);
        assertThat(Groups.of(owned(chain, "north", "north")).named("north").owner())
                .isNull();
    }

    @Test
    void aNewNameReachesJunctionsPointsAndSituations() {
        Model renamed = after(town, Grouping.rename(town, "north", "up"));
        assertThat(Groups.of(renamed).tallies()).contains(new Groups.Tally(NodeGroup.of("up"), 2, 2, 43));
        assertThat(renamed.all(Table.SITUATIONS).get(0).values().get(0).target())
                .isEqualTo("up");
        assertThatThrownBy(() -> Grouping.rename(town, "north", "shops")).hasMessageContaining("already a group");
    }

    @Test
    void aDeletedGroupTakesItsPointsAndLeavesItsJunctions() {
        Model chain = owned(owned(town, "shops", "north"), "north", "2040");
        Model left = after(chain, Grouping.remove(chain, "north"));
        assertThat(Groups.of(left).names()).containsExactly("2040", "shops");
        assertThat(Groups.of(left).total()).isEqualTo(1 + 2 + 16 + 64);
        assertThat(Groups.of(left).named("shops").owner()).isEqualTo("2040");
        assertThat(left.all(Table.SITUATIONS).get(0).values()).isEmpty();
    }

    private Model imported(Model model, DemandPoints.Old old) {
        return after(model, DemandPoints.add(model, Map.of("A", List.of(point("shops", 256))), old));
    }

    @Test
    void oldDemandsAreKeptReplacedOrReset() {
        assertThat(Groups.of(imported(town, DemandPoints.Old.KEEP)).total()).isEqualTo(123 + 256);
        assertThat(Groups.of(imported(town, DemandPoints.Old.REPLACE)).total()).isEqualTo(123 - 2 - 64 + 256);
        Model reset = imported(town, DemandPoints.Old.RESET);
        assertThat(demands(reset, "A")).containsExactly(point("shops", 256));
        assertThat(demands(reset, "C")).isEmpty();
    }

    @Test
    void anArchiveIsOffAndApartFromAnEarlierOne() {
        Model first = imported(town, DemandPoints.Old.ARCHIVE);
        assertThat(Groups.of(first).total()).isEqualTo(123 - 1 - 16 + 256);
        Model second = imported(first.with(Junction.of("B", 0, Demand.of(3))), DemandPoints.Old.ARCHIVE);
        assertThat(Groups.of(second).tallies())
                .contains(
                        new Groups.Tally(NodeGroup.of("Archive").withActive(false), 0, 2, 17),
                        new Groups.Tally(NodeGroup.of("Archive 2").withActive(false), 0, 1, 3));
    }
}
