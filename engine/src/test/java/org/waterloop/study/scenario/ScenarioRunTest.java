package org.waterloop.study.scenario;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.CancellationException;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.constraints.IntRange;
import org.waterloop.model.Demand;
import org.waterloop.model.ElementId;
import org.waterloop.model.Junction;
import org.waterloop.model.Model;
import org.waterloop.model.Node;
import org.waterloop.model.Options;
import org.waterloop.model.Pattern;
import org.waterloop.model.Pipe;
import org.waterloop.model.Route;
import org.waterloop.model.Scenario;
import org.waterloop.model.Table;
import org.waterloop.model.edit.Edit;
import org.waterloop.model.field.DemandFields;
import org.waterloop.model.field.LinkFields;
import org.waterloop.model.field.NodeFields;
import org.waterloop.model.scenario.ScenarioEdits;
import org.waterloop.model.scenario.Variant;
import org.waterloop.simulation.NodeQuantity;
import org.waterloop.simulation.RandomNetworks;
import org.waterloop.simulation.Results;
import org.waterloop.simulation.Simulation;
import org.waterloop.study.Cases;

class ScenarioRunTest {
    private static final List<String> LINEAGE = Arrays.asList(null, "child", "grandchild");

    @Property(tries = 150, seed = "8", shrinking = ShrinkingMode.OFF)
    void aScenariosRunIsThatOfTheModelWithItsEditsApplied(@ForAll @IntRange(max = 1_000_000) int seed) {
        Random random = new Random(seed);
        Model direct = RandomNetworks.plain(seed);
        Model whole = direct.with(Table.SCENARIOS, Scenario.of("child"))
                .with(Table.SCENARIOS, Scenario.of("grandchild").withParent("child"));
        List<Model> expected = new ArrayList<>();
        int serial = 0;
        for (String scenario : LINEAGE) {
            for (int count = random.nextInt(10); count > 0; count--) {
                Edit edit = anyEdit(direct, random, "new" + serial++);
                direct = edit.applyTo(direct);
                whole = ScenarioEdits.within(whole, scenario, edit).applyTo(whole);
            }
            expected.add(direct);
        }
        // The base stays editable, and no edit above touches these.
        Edit late = new Edit.Batch(List.of(
                new Edit.SetField<>(ElementId.node("n1"), NodeFields.ELEVATION, 3.0),
                new Edit.Rename(ElementId.node("n0"), "first")));
        whole = ScenarioEdits.within(whole, null, late).applyTo(whole);

        List<ScenarioRun> runs = runAll(whole, LINEAGE, Cases.onAllCores());
        for (int depth = 0; depth < LINEAGE.size(); depth++) {
            assertSame(
                    runs.get(depth).results().orElseThrow(),
                    Simulation.of(late.applyTo(expected.get(depth))).run());
        }
    }

    private static Edit anyEdit(Model model, Random random, String name) {
        Pipe pipe = (Pipe) model.links().get(random.nextInt(model.links().size()));
        ElementId link = ElementId.link(pipe.id());
        List<Node> junctions =
                model.nodes().stream().filter(Junction.class::isInstance).toList();
        ElementId node =
                ElementId.node(junctions.get(random.nextInt(junctions.size())).id());
        Pipe twin = Pipe.of(name, pipe.from(), pipe.to(), 300, 0.2, pipe.roughness());
        return switch (random.nextInt(9)) {
            case 0 -> new Edit.SetField<>(link, LinkFields.DIAMETER, 0.1 + 0.3 * random.nextDouble());
            case 1 -> new Edit.SetField<>(node, DemandFields.of(0).average(), 0.005 * random.nextDouble());
            case 2 -> new Edit.SetField<>(node, DemandFields.of(0).average(), null);
            case 3 -> new Edit.SetOption<>(Options.DEMAND_MULTIPLIER, 0.5 + random.nextDouble());
            case 4 -> new Edit.Batch(List.of(new Edit.Remove(link), new Edit.Add(Table.LINKS, twin, Edit.Add.LAST)));
            case 5 ->
                new Edit.Batch(List.of(
                        new Edit.Add(Table.NODES, Junction.of(name, 5, Demand.of(0.002)), Edit.Add.LAST),
                        new Edit.Add(Table.LINKS, twin.withRoute(Route.of(node.name(), name)), Edit.Add.LAST)));
            case 6 -> new Edit.Replace(Table.PATTERNS, Pattern.of("day", 1, random.nextDouble(), 1.5));
            case 7 -> new Edit.SetField<>(link, LinkFields.MINOR_LOSS, (double) random.nextInt(3));
            default -> new Edit.Replace(Table.LINKS, pipe.withRoute(Route.of(pipe.to(), pipe.from())));
        };
    }

    private static List<ScenarioRun> runAll(Model whole, List<String> names, Cases cases) {
        return ScenarioRun.ofAll(
                whole, names.stream().map(Optional::ofNullable).toList(), Variant::misfits, Simulation::of, cases);
    }

    private static void assertSame(Results found, Results expected) {
        assertThat(found.model()).isEqualTo(expected.model());
        for (int node = 0; node < expected.model().nodes().size(); node++) {
            for (NodeQuantity quantity : List.of(NodeQuantity.HEAD, NodeQuantity.QUALITY)) {
                assertThat(found.series(quantity, node)).isEqualTo(expected.series(quantity, node));
            }
        }
    }

    @Example
    void aCancelStopsRunsThatAreUnderWay() {
        Model whole = RandomNetworks.plain(1).with(Table.SCENARIOS, Scenario.of("other"));

        assertThatThrownBy(() -> runAll(whole, Arrays.asList(null, "other"), new Cases(2, fraction -> fraction < 0.1)))
                .isInstanceOf(CancellationException.class);
    }
}
