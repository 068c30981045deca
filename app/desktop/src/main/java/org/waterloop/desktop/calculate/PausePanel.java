package org.waterloop.desktop.calculate;

import java.util.Optional;
import java.util.OptionalDouble;
import javafx.beans.binding.Bindings;
import javafx.css.PseudoClass;
import javafx.geometry.Insets;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.waterloop.desktop.state.Selection;
import org.waterloop.desktop.text.Messages;
import org.waterloop.desktop.text.Terms;
import org.waterloop.desktop.widget.Theme;
import org.waterloop.desktop.widget.Widgets;
import org.waterloop.figures.number.Numerals;
import org.waterloop.model.Action;
import org.waterloop.model.Element;
import org.waterloop.model.Link;
import org.waterloop.model.LinkStatus;
import org.waterloop.model.Pump;
import org.waterloop.model.Times;
import org.waterloop.simulation.LinkResult;

/** Lies on the map during a pause, with all that can be done to the run. */
final class PausePanel extends VBox {
    private final Calculation calculation;
    private final Selection selection;
    private final HBox link = new HBox();
    private final MenuButton switches = new MenuButton(Messages.get("calculate.switches"));
    private final TextField speed = new TextField();

    PausePanel(Calculation calculation, Selection selection, Runnable changePauses) {
        this.calculation = calculation;
        this.selection = selection;
        Theme.style(this, "calculate");
        getStyleClass().add("pause-panel");
        setMaxSize(USE_PREF_SIZE, USE_PREF_SIZE);
        VBox.setMargin(this, new Insets(10, 12, 0, 12));
        Label title = Widgets.label(
                calculation
                        .pause()
                        .map(pause -> pause.map(at -> Messages.get(
                                        "calculate.pausedAt",
                                        Times.format(at.now().time())))
                                .orElse("")),
                "paused");
        title.setId("pause-title");
        CheckBox moment = new CheckBox(Messages.get("calculate.momentOnly"));
        moment.selectedProperty().bindBidirectional(calculation.momentOnly());
        switches.setId("pause-switches");
        speed.setId("pause-speed");
        HBox first = new HBox(
                title,
                Widgets.spring(),
                button("step", "calculate.stepShort", calculation::step),
                Widgets.styled(button("go", "calculate.goOn", calculation::goOn), "accent"),
                button("stop", "calculate.stopShort", calculation::stop));
        HBox last = new HBox(
                Widgets.link(Messages.get("calculate.changePauses"), changePauses),
                Widgets.shownWhen(
                        moment,
                        calculation
                                .pause()
                                .map(pause ->
                                        pause.filter(Pause::isBetweenReports).isPresent())),
                Widgets.spring(),
                Widgets.shownWhen(switches, Bindings.isNotEmpty(switches.getItems())));
        getChildren().addAll(first, link, last);
        disableProperty().bind(calculation.isRunning());
        Widgets.shownWhen(this, calculation.pause().map(Optional::isPresent));
        calculation.pause().subscribe(this::refresh);
        selection.elements().subscribe(this::refresh);
    }

    private static Button button(String id, String key, Runnable action) {
        Button button = new Button(Messages.get(key));
        button.setId("pause-" + id);
        button.setOnAction(event -> action.run());
        return Widgets.styled(button, "small");
    }

    private void refresh() {
        Pause pause = calculation.pause().getValue().orElse(null);
        if (pause == null) {
            return;
        }
        switches.getItems().setAll(pause.switches().stream().map(this::item).toList());
        Optional<Element> chosen = selection.lead().flatMap(pause.present().model()::find);
        if (chosen.orElse(null) instanceof Link selected) {
            showLink(selected, pause.now().link(selected.id()));
        } else {
            link.getChildren().setAll(Widgets.label(Messages.get("calculate.selectLink"), "muted"));
        }
    }

    private MenuItem item(Pause.Switch entry) {
        CheckMenuItem item =
                new CheckMenuItem(Messages.get(entry.isSet() ? "calculate.set" : "calculate.rule", entry.name()));
        item.setMnemonicParsing(false);
        item.setSelected(entry.on());
        item.setOnAction(event -> calculation.steer(entry::flipIn));
        return item;
    }

    private void showLink(Link selected, LinkResult now) {
        Label state = new Label(selected.id() + ": " + Terms.of(now.state().label()));
        state.setId("pause-link");
        link.getChildren().setAll(state, Widgets.spring());
        if (selected instanceof Pump) {
            speed.setText(Numerals.ofUser().fixed(now.setting(), 2));
            speed.pseudoClassStateChanged(PseudoClass.getPseudoClass("danger"), false);
            speed.setOnAction(event -> setSpeed(selected.id()));
            link.getChildren()
                    .addAll(
                            new Label(Messages.get("calculate.speed")),
                            speed,
                            button("set", "calculate.setSpeed", () -> setSpeed(selected.id())));
        }
        link.getChildren()
                .addAll(
                        button(
                                "open",
                                "calculate.open",
                                () -> take(new Action.SetStatus(selected.id(), LinkStatus.OPEN))),
                        button(
                                "close",
                                "calculate.close",
                                () -> take(new Action.SetStatus(selected.id(), LinkStatus.CLOSED))));
    }

    private void setSpeed(String pump) {
        OptionalDouble typed = Numerals.ofUser().parse(speed.getText().strip());
        speed.pseudoClassStateChanged(PseudoClass.getPseudoClass("danger"), typed.isEmpty());
        typed.ifPresent(value -> take(new Action.SetSetting(pump, value)));
    }

    private void take(Action action) {
        calculation.steer(run -> run.take(action));
    }
}
