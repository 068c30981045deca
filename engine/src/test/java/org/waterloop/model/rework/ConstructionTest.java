package org.waterloop.model.rework;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.waterloop.model.rework.Street.MODEL;
import static org.waterloop.model.rework.Street.TEMPLATE;
import static org.waterloop.model.rework.Street.at;
import static org.waterloop.model.rework.Street.free;
import static org.waterloop.model.rework.Street.on;
import static org.waterloop.model.rework.Street.pipe;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.waterloop.model.FlowUnit;
import org.waterloop.model.HeadLossFormula;
import org.waterloop.model.Junction;
import org.waterloop.model.LinkStatus;
import org.waterloop.model.Model;
import org.waterloop.model.Options;
import org.waterloop.model.Pipe;
import org.waterloop.model.Point;
import org.waterloop.model.Problem;
import org.waterloop.model.Reservoir;
import org.waterloop.model.Route;
import org.waterloop.model.Table;
import org.waterloop.model.Tank;
import org.waterloop.model.Valve;
import org.waterloop.model.ValveType;
import org.waterloop.model.check.Validation;
import org.waterloop.simulation.Simulation;

class ConstructionTest {
    @Test
    void aPipeIsAsLongAsItsLineAndEndsAtTheGroundLevelOfTheNearestJunction() {
        Model model = Construction.link(
                        MODEL, TEMPLATE, LinkKind.PIPE, at("B"), List.of(new Point(430, 340)), free(530, 340))
                .edit()
                .applyTo(MODEL);

        assertThat(pipe(model, "L1").length()).isEqualTo(50 + 100);
        assertThat(pipe(model, "L1").diameter()).isEqualTo(0.1);
        assertThat(model.nodes().get("N1").elevation()).isEqualTo(8);
    }

    @Test
    void anEmptyMapInUsUnitsIsInFeet() {
        Model empty = Model.empty().with(Options.FLOW_UNIT, FlowUnit.GPM);

        Model model = link(empty, Template.suiting(empty), LinkKind.PIPE, free(0, 0), free(1000, 0));

        assertThat(pipe(model, "L1").length()).isCloseTo(304.8, within(1e-9));
        assertThat(pipe(model, "L1").diameter()).isCloseTo(6 * 0.0254, within(1e-12));
    }

    @Test
    void theTemplateFollowsTheModelUnlessItsRoughnessBelongsToAnotherFormula() {
        assertThat(Template.suiting(MODEL)).isEqualTo(new Template("N", "L", 0.2, 0.0002, ValveType.PRV));
        assertThat(Template.suiting(MODEL.with(Options.HEAD_LOSS_FORMULA, HeadLossFormula.HAZEN_WILLIAMS))
                        .roughness())
                .isEqualTo(130);
    }

    @Test
    void namesCountOnFromTheHighestInAnyLetterCase() {
        List<Junction> taken = Stream.of("n7", "N03", "N9x", "NN12", "N")
                .map(name -> Junction.of(name, 0))
                .toList();

        assertThat(Names.next("N", taken)).isEqualTo("N8");
        assertThat(Names.next("", taken)).isEqualTo("1");
    }

    @Test
    void aSplitSharesOutASurveyedLengthAndKeepsSingleThingsInTheFirstPart() {
        Model before = MODEL.with(pipe(MODEL, "BC").withMinorLoss(2).withStatus(LinkStatus.CLOSED));

        Model model = node(before, NodeKind.JUNCTION, on("BC", 300, 305));

        assertThat(model.nodes().get("N1")).isEqualTo(Junction.of("N1", 7).withPosition(new Point(300, 300)));
        assertThat(pipe(model, "BC"))
                .isEqualTo(pipe(before, "BC").withRoute(Route.of("B", "N1")).withLength(112.5));
        assertThat(pipe(model, "L1")).isEqualTo(Pipe.of("L1", "N1", "C", 337.5, 0.2, 0.0002));
    }

    @Test
    void aSplitGivesEachPartItsOwnVertices() {
        List<Point> bends = List.of(new Point(0, -100), new Point(400, -100));
        Model bent = Reshaping.setVertices(MODEL, "RA", bends).applyTo(MODEL);

        Model model = node(bent, NodeKind.JUNCTION, on("RA", 100, -100));

        assertThat(pipe(model, "RA").route()).isEqualTo(new Route("R", "N1", bends.subList(0, 1)));
        assertThat(pipe(model, "L1").route()).isEqualTo(new Route("N1", "A", bends.subList(1, 2)));
        assertThat(pipe(model, "L1").length()).isEqualTo(400);
        assertThat(model.nodes().get("N1").elevation()).isEqualTo(2);
    }

    @Test
    void aValveDrawnOnOnePipeReplacesThatStretchInTheDirectionDrawn() {
        Model model = link(MODEL, TEMPLATE, LinkKind.VALVE, on("AB", 400, 110), on("AB", 400, 100));

        assertThat(model.links()).hasSize(5);
        assertThat(model.links().get("L2")).isEqualTo(Valve.of("L2", "N1", "N2", ValveType.PRV, 0.2, 30));
        assertThat(model.nodes().get("N1").position()).isEqualTo(new Point(400, 110));
        assertThat(pipe(model, "AB").length()).isEqualTo(100);
        assertThat(pipe(model, "L1").length()).isEqualTo(190);
    }

    @Test
    void aTankTakesThePlaceOfAJunctionOnlyIfThatDrawsNoWater() {
        assertThat(node(MODEL, NodeKind.TANK, at("C")).nodes().get("C")).isInstanceOf(Tank.class);
        assertThat(node(MODEL, NodeKind.TANK, at("B"))).isEqualTo(MODEL);
    }

    @Test
    void aLinkCannotEndWhereItStarts() {
        assertThatThrownBy(() -> link(MODEL, TEMPLATE, LinkKind.PIPE, at("A"), at("A")))
                .hasMessageContaining("same node");
    }

    @Test
    void aHydrantSpillsAtItsGroundLevelAndHydrantsShareACurve() {
        Model one = hydrant(MODEL, at("B"));
        Model two = hydrant(one, on("RA", 200, 0));

        assertThat(((Reservoir) one.nodes().get(one.links().get("L1").to())).head())
                .isEqualTo(8);
        assertThat(two.all(Table.HYDRANT_CURVES)).hasSize(1);
        assertThat(Simulation.of(two).run().isSolved()).isTrue();
    }

    @Test
    void everyKindOfLinkCalculatesAsItIsDrawn() {
        for (LinkKind kind : LinkKind.values()) {
            for (ValveType type : ValveType.values()) {
                Model model = link(MODEL, TEMPLATE.withValveType(type), kind, on("AB", 400, 100), on("AB", 400, 110));

                assertThat(Validation.of(model)).as(kind + " " + type).noneMatch(Problem::isError);
                assertThat(Simulation.of(model).run().isSolved())
                        .as(kind + " " + type)
                        .isTrue();
            }
        }
    }

    private static Model node(Model model, NodeKind kind, Spot spot) {
        return Construction.node(model, TEMPLATE, kind, spot).edit().applyTo(model);
    }

    private static Model hydrant(Model model, Spot spot) {
        return Construction.hydrant(model, TEMPLATE, spot, new Point(410, 310))
                .edit()
                .applyTo(model);
    }

    private static Model link(Model model, Template template, LinkKind kind, Spot start, Spot end) {
        return Construction.link(model, template, kind, start, List.of(), end)
                .edit()
                .applyTo(model);
    }
}
