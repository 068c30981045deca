package org.waterloop.desktop.drawing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.time.Duration;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.waterloop.desktop.StreetFixture;
import org.waterloop.desktop.map.MapModel;
import org.waterloop.desktop.map.MapTool;
import org.waterloop.desktop.map.Pointer;
import org.waterloop.desktop.map.UnseenMap;
import org.waterloop.figures.geometry.Viewport;
import org.waterloop.model.Action;
import org.waterloop.model.Control;
import org.waterloop.model.ElementId;
import org.waterloop.model.Junction;
import org.waterloop.model.LinkStatus;
import org.waterloop.model.Model;
import org.waterloop.model.Pipe;
import org.waterloop.model.Point;
import org.waterloop.model.Route;
import org.waterloop.model.Table;
import org.waterloop.model.Trigger;
import org.waterloop.model.ValveType;
import org.waterloop.model.edit.Edit;
import org.waterloop.model.field.NodeFields;
import org.waterloop.model.rework.LinkKind;
import org.waterloop.model.rework.NodeKind;
import org.waterloop.model.rework.Template;
import org.waterloop.workspace.Workspace;

class ToolsTest extends StreetFixture {
    private final MapModel map = UnseenMap.of(outcome.situation(), selection);
    private final Board board = new Board(map, project, selection);
    private ToolSettings settings;

    @BeforeEach
    void startTheTools() {
        settings = new ToolSettings(project, new ToolMemory(home.settings(), jobs));
    }

    @Test
    void optionsOutlastTheWindowButSizesStayWithTheirProject() throws IOException {
        settings.enter(ToolOption.NODE_PREFIX, "K");
        settings.enter(ToolOption.DIAMETER, "250");
        settings.choose(ValveType.FCV);
        jobs.finish();

        startTheTools();
        assertThat(settings.template().getValue()).isEqualTo(new Template("K", "L", 0.25, 130, ValveType.FCV));

        project.switchTo(Workspace.open(Files.writeString(file.resolveSibling("other.inp"), STREET), home));
        assertThat(settings.template().getValue()).isEqualTo(new Template("K", "L", 0.11, 130, ValveType.FCV));
    }

    @Test
    void aRunOfPipesStartsInAPipeBendsAndEndsWhereItClosesALoop() {
        Viewport view = map.camera().viewport().getValue();
        map.use(new LinkTool(board, settings.template(), LinkKind.PIPE));

        click(200, 2);
        tool().click(at(200, -40, true));
        click(-100, -40);
        click(1, 299);

        assertThat(pipe("p1").length()).isEqualTo(200);
        assertThat(pipe("L2").route()).isEqualTo(new Route("N11", "N12", List.of(new Point(200, -40))));
        assertThat(pipe("L2").length()).isEqualTo(340);
        assertThat(pipe("L3").route()).isEqualTo(Route.of("N12", "=n1"));
        assertThat(pipe("L3").diameter()).isCloseTo(0.11, within(1e-12));
        assertThat(tool().isBusy()).isFalse();
        assertThat(project.history().getValue().undoName()).contains("Add pipe L3");
        assertThat(map.camera().viewport().getValue()).isEqualTo(view);
    }

    @Test
    void backspaceTakesBackVerticesThenPipesAndNothingFromBeforeTheRun() {
        setGroundLevel("n2", 6);
        Model before = model();
        map.use(new LinkTool(board, settings.template(), LinkKind.PIPE));
        click(100, 100);
        click(200, 100);
        tool().click(at(200, 150, true));

        tool().back();
        assertThat(model().links().has("L1")).isTrue();
        IntStream.range(0, 3).forEach(again -> tool().back());

        assertThat(model()).isEqualTo(before);
        assertThat(tool().isBusy()).isFalse();
    }

    @Test
    void anUndoEndsTheRunWhoseLastNodeItTakesAway() {
        map.use(new LinkTool(board, settings.template(), LinkKind.PIPE));
        click(100, 100);
        click(200, 100);

        project.undo();

        assertThat(tool().isBusy()).isFalse();
        assertThat(board.hint().get()).startsWith("Click where the pipe starts");
    }

    @Test
    void theOptionsAreTypedInTheModelsUnitsAndBadOnesAreRefused() {
        assertThat(settings.enter(ToolOption.DIAMETER, "0")).contains("“0” is not a number above 0");
        assertThat(settings.enter(ToolOption.NODE_PREFIX, "a;b")).isPresent();
        settings.enter(ToolOption.DIAMETER, "250");
        settings.enter(ToolOption.LINK_PREFIX, "P");
        map.use(new LinkTool(board, settings.template(), LinkKind.CHECK_VALVE));

        click(0, 0);
        click(0, 300);

        assertThat(pipe("P4"))
                .isEqualTo(Pipe.of("P4", "R", "=n1", 300, 0.25, 130).withCheckValve(true));
    }

    @Test
    void draggingOneOfTheNodesInABoxMovesThemAllInOneStep() {
        map.use(new BoxTool(board));
        drag(380, -20, 420, 320);
        assertThat(board.news().getValue().text()).isEqualTo("Selected: 2 nodes, 1 link");

        map.use(new MoveTool(board));
        drag(400, 0, 450, 0);

        assertThat(model().nodes().get("n10").position()).isEqualTo(new Point(450, 300));
        assertThat(pipe("p3").length()).isEqualTo(450);
        assertThat(project.history().getValue().unsavedEdits()).isEqualTo(1);
    }

    @Test
    void aNodeWithoutCoordinatesIsPutOnTheMapWithAClick() {
        project.apply("X", new Edit.SetField<>(ElementId.node("n10"), NodeFields.X, null));
        map.use(new MoveTool(board));
        selection.set(List.of(ElementId.node("n10")));
        assertThat(board.hint().get()).startsWith("n10 is not on the map yet");

        click(250, 200);

        assertThat(model().nodes().get("n10").position()).isEqualTo(new Point(250, 200));
        assertThat(pipe("p2").length()).isEqualTo(300);
    }

    @Test
    void aVertexIsPulledOutOfALineMovedAndRemoved() {
        Model before = model();
        map.use(new VertexTool(board));
        click(400, 150);

        drag(400, 150, 300, 100);
        drag(300, 100, 200, 150);
        assertThat(pipe("p2").route().vertices()).containsExactly(new Point(200, 150));
        assertThat(pipe("p2").length()).isEqualTo(500);

        tool().click(at(200, 150, true));
        assertThat(model()).isEqualTo(before);
    }

    @Test
    void aMeasuredLengthCanBeGivenToAPipe() {
        MeasureTool measure = new MeasureTool(board);
        map.use(measure);
        click(1, 1);
        click(399, 299);
        click(399, 299);
        selection.set(List.of(ElementId.link("p2")));

        new SelectionEdits(board).setLength(measure.measured().get().orElseThrow());

        assertThat(pipe("p2").length()).isEqualTo(500);
    }

    @Test
    void polygonsFiltersAndInversionSelect() {
        map.use(new PolygonTool(board));
        click(-30, -20);
        click(480, -20);
        click(-30, 350);
        tool().finish();
        assertThat(board.selected()).extracting(ElementId::name).containsExactlyInAnyOrder("R", "n2", "=n1", "p1");

        FilterTool filter = new FilterTool(board, outcome.situation());
        filter.select(Table.LINKS, "diameter = 110 and length > 350", true);
        filter.select(Table.LINKS, "colour = red", false);
        assertThat(board.news().getValue().refusal()).isTrue();

        new Selecting(board).invert();
        assertThat(board.selected()).extracting(ElementId::name).containsExactly("n10", "p2");
    }

    @Test
    void aRemovalSaysWhatElseWent() {
        project.apply(
                "Control",
                new Edit.SetControls(List.of(Control.of(
                        new Action.SetStatus("p3", LinkStatus.CLOSED), new Trigger.AtTime(Duration.ofHours(1))))));
        selection.set(List.of(ElementId.node("=n1")));

        new SelectionEdits(board).remove(jobs);

        assertThat(board.news().getValue().text()).isEqualTo("Removed 1 node, 1 link, 1 control.");
    }

    @Test
    void drawingDuringASaveIsRefusedWithTheReason() {
        map.use(new NodeTool(board, settings.template(), NodeKind.TANK));
        project.lock();

        click(100, 100);

        assertThat(board.news().getValue().refusal()).isTrue();
        assertThat(model().nodes()).hasSize(4);
    }

    private MapTool tool() {
        return map.tool().getValue();
    }

    private Pipe pipe(String name) {
        return (Pipe) model().links().get(name);
    }

    private void click(double east, double north) {
        tool().click(at(east, north, false));
    }

    private void drag(double east, double north, double toEast, double toNorth) {
        Pointer start = at(east, north, false);
        tool().drag(start, start, at(toEast, toNorth, false));
        tool().drop(start, at(toEast, toNorth, false));
    }

    private Pointer at(double east, double north, boolean adding) {
        return UnseenMap.pointAt(map, east, north, adding);
    }

    @Test
    void aLargeRemovalIsOneStepThatIsStoredInTheBackground() {
        project.apply(
                "Nodes",
                new Edit.Batch(IntStream.range(0, 1001)
                        .<Edit>mapToObj(
                                index -> new Edit.Add(Table.NODES, Junction.of("extra" + index, 0), Edit.Add.LAST))
                        .toList()));
        selection.set(IntStream.range(0, 1001)
                .mapToObj(index -> ElementId.node("extra" + index))
                .toList());

        new SelectionEdits(board).remove(jobs);
        assertThat(project.isEditable().get()).isFalse();
        jobs.finish();

        assertThat(model().nodes()).hasSize(4);
        assertThat(board.news().getValue().text()).isEqualTo("Removed 1,001 nodes.");
        project.undo();
        assertThat(model().nodes()).hasSize(1005);
    }
}
