package org.waterloop.desktop.controls;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.Region;
import org.waterloop.desktop.library.Desk;
import org.waterloop.desktop.library.EditorWindows;
import org.waterloop.desktop.library.Parts;
import org.waterloop.desktop.library.Subject;
import org.waterloop.desktop.state.Selection;
import org.waterloop.desktop.state.TypedText;
import org.waterloop.desktop.text.Messages;
import org.waterloop.desktop.widget.ValueBox;
import org.waterloop.desktop.widget.Widgets;
import org.waterloop.figures.number.Numerals;
import org.waterloop.model.Control;
import org.waterloop.model.Rule;
import org.waterloop.model.Table;

/** Edit > Operation > Controls, with a tab each for controls, rules and their sets. */
public final class ControlsFeature {
    private ControlsFeature() {}

    public static void install(EditorWindows windows, Selection selection) {
        windows.add(
                "controls.edit",
                540,
                subject -> !(subject instanceof Subject.Named) || subject.isIn(Table.CONTROL_SETS::equals),
                (desk, showing) -> view(desk, selection, windows));
    }

    private static Region view(Desk desk, Selection selection, EditorWindows windows) {
        Script<Control> controls = new Script<>(desk, new ControlLanguage(desk.isAleid()));
        Script<Rule> rules = new Script<>(desk, new RuleLanguage(desk.isAleid()));
        TabPane tabs =
                new TabPane(tab(controls, selection, List.of(repeat(controls))), tab(rules, selection, List.of()));
        tabs.getTabs().add(setsTab(desk, row -> {
            Stream.of(controls, rules)
                    .forEach(script ->
                            script.setFilter().set(SetFilter.only(row.set().id())));
            tabs.getSelectionModel().select(row.controls() == 0 && row.rules() > 0 ? 1 : 0);
        }));
        tabs.setTabClosingPolicy(TabPane.TabClosingPolicy.UNAVAILABLE);
        if (desk.model().controls().isEmpty() && !desk.model().rules().isEmpty()) {
            tabs.getSelectionModel().select(1);
        }
        desk.onReveal(subject -> {
            if (subject instanceof Subject.ControlAt control) {
                tabs.getSelectionModel().selectFirst();
                controls.choose(List.of(control.row()));
            } else if (subject instanceof Subject.RuleAt rule) {
                tabs.getSelectionModel().select(1);
                rules.choose(List.of(rule.row()));
            } else {
                tabs.getSelectionModel().selectLast();
            }
        });
        desk.project().guard(new Typed<>(controls, row -> windows.open(new Subject.ControlAt(row))));
        desk.project().guard(new Typed<>(rules, row -> windows.open(new Subject.RuleAt(row))));
        return Widgets.styled(tabs, "scripts");
    }

    private record Typed<T>(Script<T> script, IntConsumer openAt) implements TypedText {
        @Override
        public List<String> unapplied() {
            return script.unapplied().stream()
                    .map(row -> script.page().getValue().entries().get(row).summary())
                    .toList();
        }

        /** Opened first, since a closed editor does not follow the model. */
        @Override
        public void apply() {
            script.unapplied().stream().findFirst().ifPresent(row -> {
                openAt.accept(row);
                script.applyAll();
            });
        }
    }

    private static <T> Tab tab(Script<T> script, Selection selection, List<Node> extras) {
        String key = script.language().key();
        Tab tab = new Tab("", new ScriptView<>(script, selection, extras));
        tab.setId(key.replace('.', '-') + "-tab");
        tab.textProperty()
                .bind(script.desk()
                        .models()
                        .map(model -> Messages.get(
                                key + ".all",
                                Numerals.ofUser()
                                        .count(script.language().items(model).size()))));
        return tab;
    }

    private static Tab setsTab(Desk desk, Consumer<SetList.Row> showMembers) {
        Tab tab = new Tab("", new SetsView(new SetList(desk), showMembers));
        tab.setId("controls-sets-tab");
        tab.textProperty()
                .bind(desk.models()
                        .map(model -> Messages.get(
                                "controls.sets.all",
                                model.all(Table.CONTROL_SETS).size())));
        return tab;
    }

    private static Node repeat(Script<Control> script) {
        ValueBox period = Widgets.styled(new ValueBox(), "part-amount");
        period.setText("24:00");
        period.setRight(Widgets.label(Messages.get("editor.timeUnit"), "unit"));
        Label label = new Label(Messages.get("controls.repeatEvery"));
        label.setLabelFor(period);
        CheckBox skipZero = new CheckBox(Messages.get("controls.skipZero"));
        Button repeat = Parts.button(
                "controls.repeat",
                () -> script.addAfterChosen(chosen -> Repeats.of(
                        chosen,
                        Clauses.readTime(period.getText()),
                        !skipZero.isSelected(),
                        script.desk().model())));
        repeat.setTooltip(new Tooltip(Messages.get("controls.repeatHint")));
        return Parts.row(label, period, skipZero, repeat);
    }
}
