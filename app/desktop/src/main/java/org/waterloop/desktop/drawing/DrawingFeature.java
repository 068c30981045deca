package org.waterloop.desktop.drawing;

import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.BooleanExpression;
import javafx.beans.property.ObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Pos;
import org.kordamp.ikonli.materialdesign2.MaterialDesignC;
import org.kordamp.ikonli.materialdesign2.MaterialDesignF;
import org.kordamp.ikonli.materialdesign2.MaterialDesignP;
import org.kordamp.ikonli.materialdesign2.MaterialDesignV;
import org.kordamp.ikonli.materialdesign2.MaterialDesignW;
import org.waterloop.desktop.command.Command;
import org.waterloop.desktop.command.Commands;
import org.waterloop.desktop.command.MainMenu;
import org.waterloop.desktop.job.Jobs;
import org.waterloop.desktop.map.MapModel;
import org.waterloop.desktop.map.MapTool;
import org.waterloop.desktop.map.Pointer;
import org.waterloop.desktop.shell.Shell;
import org.waterloop.desktop.state.OpenProject;
import org.waterloop.desktop.state.Selection;
import org.waterloop.desktop.text.Messages;
import org.waterloop.figures.measure.Situation;
import org.waterloop.model.Hydrant;
import org.waterloop.model.Pipe;
import org.waterloop.model.rework.LinkKind;
import org.waterloop.model.rework.NodeKind;
import org.waterloop.model.rework.Template;
import org.waterloop.workspace.settings.Settings;

/** The Draw menu, its tools in the toolbar, and the commands that select. */
public final class DrawingFeature {
    private final Commands commands;
    private final OpenProject project;
    private final MapModel map;
    private final Board board;
    private final ToolBarView bar;

    private DrawingFeature(Commands commands, OpenProject project, Board board, ToolBarView bar) {
        this.bar = bar;
        this.commands = commands;
        this.project = project;
        this.map = board.map();
        this.board = board;
    }

    public static void install(
            Shell shell,
            OpenProject project,
            ObservableValue<Situation> situation,
            Selection selection,
            MapModel map,
            Settings stored,
            Jobs jobs) {
        Board board = new Board(map, project, selection);
        ToolSettings settings = new ToolSettings(project, new ToolMemory(stored, jobs));
        FilterTool filter = new FilterTool(board, situation);
        ToolBarView bar = new ToolBarView(board, settings, filter);
        DrawingFeature feature = new DrawingFeature(shell.commands(), project, board, bar);
        feature.installAdding(settings.template());
        feature.installChanging(settings.template(), jobs);
        feature.installSelecting(filter);
        shell.addBar(bar);
        shell.addToCentre(new Sight(map), Pos.CENTER);
    }

    private void installAdding(ObservableValue<Template> template) {
        tool("drawing.junction", 110, new NodeTool(board, template, NodeKind.JUNCTION))
                .inToolbar(320, MaterialDesignC.CIRCLE_OUTLINE);
        tool("drawing.fixedHead", 120, new NodeTool(board, template, NodeKind.FIXED_HEAD))
                .inToolbar(325, MaterialDesignW.WAVES);
        tool("drawing.tank", 130, new NodeTool(board, template, NodeKind.TANK))
                .inToolbar(330, MaterialDesignC.CYLINDER);
        tool("drawing.pipe", 210, new LinkTool(board, template, LinkKind.PIPE))
                .inToolbar(335, MaterialDesignV.VECTOR_LINE);
        tool("drawing.checkValve", 220, new LinkTool(board, template, LinkKind.CHECK_VALVE));
        tool("drawing.pump", 230, new LinkTool(board, template, LinkKind.PUMP))
                .inToolbar(340, MaterialDesignP.PLAY_CIRCLE_OUTLINE);
        tool("drawing.valve", 240, new LinkTool(board, template, LinkKind.VALVE))
                .inToolbar(345, MaterialDesignP.PIPE_VALVE);
        tool("drawing.hydrant", 250, new HydrantTool(board, template)).inToolbar(350, MaterialDesignF.FIRE_HYDRANT);
        tool("drawing.isolationValve", 260, new IsolationValveTool(board)).inToolbar(355, MaterialDesignV.VALVE);
    }

    private void installChanging(ObservableValue<Template> template, Jobs jobs) {
        SelectionEdits edits = new SelectionEdits(board);
        MoveTool move = new MoveTool(board);
        VertexTool vertices = new VertexTool(board);
        SplitTool split = new SplitTool(board, template);
        MeasureTool measure = new MeasureTool(board);
        ObjectProperty<Optional<Double>> measured = measure.measured();
        project.onSwitch(() -> measured.set(Optional.empty()));

        tool("drawing.move", 310, move);
        tool("drawing.split", 320, split);
        tool("drawing.vertices", 330, vertices);
        draw("drawing.straighten", 340, edits::straighten)
                .enabledWhen(when(() -> board.selected().size() == 1
                        && edits.includes(link -> !link.route().vertices().isEmpty())));
        draw("drawing.reverse", 350, edits::reverse)
                .enabledWhen(when(() -> edits.includes(link -> !(link instanceof Hydrant))));
        tool("drawing.measure", 410, measure);
        BooleanExpression pipesSelected = when(() -> edits.includes(Pipe.class::isInstance));
        draw("drawing.drawnLength", 420, edits::takeDrawnLengths).enabledWhen(pipesSelected);
        draw("drawing.measuredLength", 430, () -> measured.get().ifPresent(edits::setLength))
                .titled(measured.map(length -> Messages.get("drawing.measuredLength")
                        + length.map(metres -> ": " + board.lengthText(metres)).orElse("")))
                .enabledWhen(pipesSelected.and(measured.isNotEqualTo(Optional.empty())));
        Command remove = commands.add(new Command("drawing.remove", MainMenu.EDIT, 290, () -> edits.remove(jobs))
                .enabledWhen(when(() -> !board.selected().isEmpty())));

        WindowKeys.add(bar, "Delete", () -> commands.run(remove));
        map.gestures().onDrag(start -> !start.adding() && move.isOnSelectedNode(start), move);
        map.gestures().onMenu(new RightClickMenu(board, commands, split, vertices)::itemsAt);
    }

    private void installSelecting(FilterTool filter) {
        Selecting selecting = new Selecting(board);
        BoxTool box = new BoxTool(board);
        Stream.of(
                        map.toolCommand("drawing.box", 212, box),
                        map.toolCommand("drawing.polygon", 214, new PolygonTool(board)),
                        map.toolCommand("drawing.filter", 216, filter),
                        new Command("drawing.selectAll", MainMenu.EDIT, 920, selecting::all),
                        new Command("drawing.selectNone", MainMenu.EDIT, 930, board.selection()::clear),
                        new Command("drawing.invert", MainMenu.EDIT, 940, selecting::invert))
                .forEach(command -> commands.add(command.enabledWhen(project.isOpen())));
        WindowKeys.add(bar, "Shortcut+A", selecting::all);
        map.gestures().onDrag(Pointer::adding, box);
    }

    private Command tool(String key, int place, MapTool tool) {
        return draw(key, place, () -> map.use(tool))
                .checkedWhen(map.tool().map(tool::equals))
                .enabledWhen(project.isOpen());
    }

    private Command draw(String key, int place, Runnable action) {
        return commands.add(new Command(key, MainMenu.DRAW, place, action));
    }

    /** While the project can be edited and the condition holds for the selection. */
    private BooleanExpression when(Callable<Boolean> condition) {
        return project.isEditable()
                .and(Bindings.createBooleanBinding(condition, board.selection().elements(), project.model()));
    }
}
