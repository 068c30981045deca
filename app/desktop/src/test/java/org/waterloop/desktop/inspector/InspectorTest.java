package org.waterloop.desktop.inspector;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.waterloop.desktop.StreetFixture;
import org.waterloop.desktop.editor.FieldSlot;
import org.waterloop.desktop.editor.Input;
import org.waterloop.model.Action;
import org.waterloop.model.Control;
import org.waterloop.model.Element;
import org.waterloop.model.ElementId;
import org.waterloop.model.Junction;
import org.waterloop.model.LinkStatus;
import org.waterloop.model.Model;
import org.waterloop.model.Options;
import org.waterloop.model.Point;
import org.waterloop.model.Table;
import org.waterloop.model.Tank;
import org.waterloop.model.Trigger;
import org.waterloop.model.Valve;
import org.waterloop.model.check.Validation;
import org.waterloop.model.edit.Edit;
import org.waterloop.model.field.Field;
import org.waterloop.model.field.Fields;
import org.waterloop.model.field.LinkFields;
import org.waterloop.model.field.NodeFields;
import org.waterloop.workspace.Workspace;

class InspectorTest extends StreetFixture {
    private final Inspector inspector = new Inspector(project, selection, dialogs);

    @Test
    void theHeadingTellsOfACheckValve() {
        selection.set(List.of(ElementId.link("p1")));
        assertThat(inspector.subtitle().getValue()).isEqualTo("Pipe");

        project.apply("Check valve", new Edit.SetField<>(ElementId.link("p1"), LinkFields.CHECK_VALVE, true));

        assertThat(inspector.subtitle().getValue()).isEqualTo("Pipe with check valve");
    }

    @Test
    void theNumberOfACategoryStaysWithTheLastWordOfItsLabel() {
        selection.set(List.of(ElementId.node("n2")));
        inspector.categories().add();

        assertThat(inspector.form().getValue().orElseThrow().sheet().main())
                .extracting(FieldSlot::label)
                .contains("Average demand\u00a01", "Average demand\u00a02");
    }

    @Test
    void theFieldsOfDailyUseAreInViewAndEveryOtherIsInAFold() {
        selection.set(List.of(ElementId.node("n2")));

        Inspector.Form form = inspector.form().getValue().orElseThrow();

        assertThat(form.sheet().main())
                .extracting(FieldSlot::label)
                .containsExactly("Ground level", "X", "Y", "Average demand", "Hourly pattern", "Pressure threshold");

        assertThat(form.inputs())
                .containsOnlyKeys(Stream.concat(
                                Stream.of("name", "kind"),
                                Fields.of(model().nodes().get("n2")).stream().map(Field::key))
                        .toList());
    }

    @Test
    void anEditElsewhereShowsInTheSameForm() {
        selection.set(List.of(ElementId.node("n2")));
        Inspector.Form form = inspector.form().getValue().orElseThrow();

        setGroundLevel("n2", 7.25);

        assertThat(inspector.form().getValue()).containsSame(form);
        assertThat(form.input(form.sheet().main().get(0)).text()).isEqualTo("7.25");
    }

    @Test
    void aRemovedElementLeavesTheSelectionAndTheInspector() {
        selection.set(List.of(ElementId.link("p3")));

        project.apply("Remove", new Edit.Remove(ElementId.link("p3")));

        assertThat(selection.elements().getValue()).isEmpty();
        assertThat(inspector.form().getValue()).isEmpty();
    }

    @Test
    void resultsAreThoseOfTheClocksTime() {
        Readings readings = new Readings(outcome.situation(), selection);
        selection.set(List.of(ElementId.node("n10")));
        assertThat(readings.panel().getValue()).isEmpty();

        calculate();
        clock.set(Duration.ofHours(2));

        Readings.Panel panel = readings.panel().getValue().orElseThrow();
        assertThat(panel.caption()).isEqualTo("RESULTS AT 02:00");
        assertThat(panel.readings().get(0).value()).isEqualTo("25.00 m");
        assertThat(panel.chart().orElseThrow().cursor()).isEqualTo(2);
    }

    @Test
    void severalPipesShowWhatTheyShareAndChangeInOneStep() {
        Model first = model();
        selection.set(Stream.of("p1", "p2", "p3").map(ElementId::link).toList());
        assertThat(input("roughness").text()).isEqualTo("130");
        assertThat(input("diameter").text() + input("diameter").prompt()).isEqualTo("mixed");

        input("diameter").enter("");
        input("diameter").enter("250");

        assertThat(model().links()).allMatch(link -> LinkFields.DIAMETER.number(link) == 0.25);
        assertThat(project.history().getValue().undoName()).hasValue("Diameter of 3 elements");
        project.undo();
        assertThat(model()).isEqualTo(first);
    }

    @Test
    void aDashEmptiesValuesThatDifferAndTheGlobalValueShows() {
        project.apply(
                "Global",
                new Edit.Batch(List.of(
                        new Edit.SetOption<>(Options.PRESSURE_DRIVEN, true),
                        new Edit.SetOption<>(Options.PRESSURE_THRESHOLD, 20.0))));
        selection.set(List.of(ElementId.node("n2")));
        input("pressure_threshold").enter("15");
        selection.toggle(ElementId.node("n10"));

        input("pressure_threshold").enter("-");

        assertThat(NodeFields.PRESSURE_THRESHOLD.read(model().nodes().get("n2")))
                .isNull();
        assertThat(input("pressure_threshold").prompt()).isEqualTo("20");
    }

    @Test
    void nodesAndLinksTogetherAreOfferedByKind() {
        selection.set(List.of(ElementId.node("n2"), ElementId.link("p1"), ElementId.link("p2")));

        assertThat(inspector.groups().getValue())
                .extracting(Group::title)
                .containsExactly("3 elements", "1 node", "2 pipes");
        assertThat(inspector.title().getValue()).isEqualTo("2 pipes");
        inspector.show(inspector.groups().getValue().get(0));
        assertThat(inspector.form().getValue().orElseThrow().inputs()).containsOnlyKeys("comment", "tag", "note");
    }

    @Test
    void aRenameFollowsReferencesAndStaysSelectedThroughUndo() {
        selection.set(List.of(ElementId.node("n2")));
        input("name").enter("n10");
        assertThat(input("name").refusal().getValue()).contains("already");

        input("name").enter(" N10 ");

        assertThat(model().links().get("p1").to()).isEqualTo("N10");
        assertThat(inspector.title().getValue()).isEqualTo("N10");
        project.undo();
        assertThat(selection.lead()).hasValue(ElementId.node("n2"));
    }

    @Test
    void aNameThatAleidCannotStoreIsRefusedAtTheField() {
        project.switchTo(Workspace.create(file.resolveSibling("NEW.PRO"), home));
        Stream.of("A", "B")
                .forEach(name -> project.apply("Add", new Edit.Add(Table.NODES, Junction.of(name, 0), Edit.Add.LAST)));
        selection.set(List.of(ElementId.node("B")));

        input("name").enter("a");
        assertThat(input("name").refusal().getValue()).contains("letter case");
        input("name").enter("\"B");
        assertThat(input("name").refusal().getValue()).contains("quote mark");
        input("name").enter("b");
        assertThat(model().nodes()).extracting(Element::id).containsExactly("A", "b");
    }

    @Test
    void anotherKindKeepsWhatCarriesOverAndCalculates() {
        selection.set(List.of(ElementId.node("R")));
        input("comment").enter("the works");
        input("kind").enter("Tank");
        selection.set(List.of(ElementId.link("p2")));
        input("kind").enter("Valve");

        Tank tank = (Tank) model().nodes().get("R");
        assertThat(tank.levels().initial()).isEqualTo(50);
        assertThat(tank.remarks().comment()).isEqualTo("the works");
        assertThat(tank.position()).isEqualTo(new Point(0, 0));
        assertThat(((Valve) model().links().get("p2")).diameter()).isCloseTo(0.11, within(1e-12));
        assertThat(Validation.of(model())).isEmpty();

        for (String kind : List.of("Pump", "Hydrant", "Pipe")) {
            input("kind").enter(kind);
            assertThat(input("kind").text()).isEqualTo(kind);
            assertThat(Validation.of(model())).isEmpty();
        }
        assertThat(input("length").text()).isEqualTo("300");
    }

    @Test
    void aHeadOutsideItsLimitsIsAWarningButALoopOnOneNodeIsRefused() {
        selection.set(List.of(ElementId.node("R")));
        input("kind").enter("Tank");
        input("initial_head").enter("70");
        assertThat(input("initial_head").caution().getValue()).startsWith("The initial head 70 must lie between");
        input("maximum_head").enter("75");
        assertThat(input("initial_head").caution().getValue()).isEmpty();

        selection.set(List.of(ElementId.link("p2")));
        input("from_node").enter("n10");
        assertThat(input("from_node").refusal().getValue()).contains("same node");
        assertThat(model().links().get("p2").from()).isEqualTo("n2");
    }

    @Test
    void categoriesAreAddedAndRemovedAndEditedWhereTheyExist() {
        selection.set(List.of(ElementId.node("n2")));
        inspector.categories().add();
        selection.toggle(ElementId.node("n10"));
        input("demand_2_average").enter("3.6");
        inspector.categories().remove(0);

        assertThat(((Junction) model().nodes().get("n2")).demands())
                .singleElement()
                .satisfies(demand -> assertThat(demand.average()).isCloseTo(0.001, within(1e-12)));
        assertThat(((Junction) model().nodes().get("n10")).demands()).isEmpty();
    }

    private Input<?> input(String key) {
        return inspector.form().getValue().orElseThrow().inputs().get(key);
    }

    @Test
    void anotherKindAsksAboutControlsThatNoLongerFit() {
        selection.set(List.of(ElementId.link("p2")));
        input("kind").enter("Pump");
        Control slow = Control.of(new Action.SetSetting("p2", 0.8), new Trigger.Pressure("n2", Trigger.Side.BELOW, 5));
        project.apply("Control", new Edit.SetControls(List.of(slow)));
        Model before = model();

        input("kind").enter("Pipe");
        assertThat(dialogs.questions)
                .singleElement()
                .asString()
                .startsWith("1 control, rule or situation does not fit");
        assertThat(model()).isEqualTo(before);

        dialogs.answer = "Adapt";
        input("kind").enter("Pipe");
        assertThat(model().controls()).containsExactly(slow.withAction(new Action.SetStatus("p2", LinkStatus.OPEN)));
        project.undo();
        assertThat(model()).isEqualTo(before);
    }
}
