package org.waterloop.desktop.scenario;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javafx.css.PseudoClass;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.RadioMenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.control.ToggleGroup;
import javafx.scene.control.Tooltip;
import org.kordamp.ikonli.javafx.FontIcon;
import org.kordamp.ikonli.materialdesign2.MaterialDesignS;
import org.waterloop.desktop.command.Command;
import org.waterloop.desktop.command.Commands;
import org.waterloop.desktop.state.OpenProject;
import org.waterloop.desktop.text.Messages;
import org.waterloop.desktop.widget.Theme;
import org.waterloop.model.Model;
import org.waterloop.model.Table;

/** The button beside the menus that names the active scenario, and offers the others. */
final class Chooser extends MenuButton {
    private static final PseudoClass ACTIVE = PseudoClass.getPseudoClass("in-scenario");

    private final OpenProject project;
    private final List<MenuItem> actions;

    Chooser(OpenProject project, Commands commands, List<Command> offered) {
        this.project = project;
        actions = offered.stream().map(command -> item(command, commands)).toList();
        setId("scenario-chooser");
        Theme.style(this, "scenario");
        getStyleClass().add("chooser");
        setMnemonicParsing(false);
        setGraphic(new FontIcon(MaterialDesignS.SOURCE_BRANCH));
        setTooltip(new Tooltip(Messages.get("scenario.chooser")));
        setAccessibleText(Messages.get("scenario.chooser"));
        visibleProperty().bind(project.isOpen());
        textProperty().bind(project.scenario().map(ScenarioNames::plain));
        project.scenario().subscribe(active -> {
            pseudoClassStateChanged(ACTIVE, active.isPresent());
            fill();
        });
        project.whole().map(whole -> whole.all(Table.SCENARIOS)).subscribe(all -> fill());
    }

    private static MenuItem item(Command command, Commands commands) {
        MenuItem item = new MenuItem(command.title().getValue());
        item.disableProperty().bind(command.enabled().map(enabled -> !enabled));
        item.setOnAction(event -> commands.run(command));
        return item;
    }

    private void fill() {
        Model whole = project.whole().getValue();
        List<MenuItem> items = new ArrayList<>();
        ToggleGroup group = new ToggleGroup();
        for (Optional<String> name : ScenarioNames.all(whole)) {
            RadioMenuItem item =
                    new RadioMenuItem("    ".repeat(ScenarioNames.depth(whole, name)) + ScenarioNames.plain(name));
            item.setMnemonicParsing(false);
            item.setToggleGroup(group);
            item.setSelected(name.equals(project.scenario().getValue()));
            item.setOnAction(event -> project.activate(name.orElse(null)));
            items.add(item);
        }
        items.add(new SeparatorMenuItem());
        items.addAll(actions);
        getItems().setAll(items);
    }
}
