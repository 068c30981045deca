package org.waterloop.desktop.comparison;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.waterloop.desktop.state.Outcome;
import org.waterloop.desktop.state.Runs;
import org.waterloop.desktop.state.Selection;
import org.waterloop.desktop.study.ResultTableView;
import org.waterloop.desktop.text.Messages;
import org.waterloop.desktop.text.Terms;
import org.waterloop.desktop.widget.Theme;
import org.waterloop.desktop.widget.Widgets;
import org.waterloop.figures.measure.Measure;
import org.waterloop.figures.measure.Measures;
import org.waterloop.figures.measure.Situation;
import org.waterloop.model.Table;

/** The Comparison tab: the choice of a reference, and one of three tables. */
final class ComparisonView extends BorderPane {
    ComparisonView(ComparisonModel model, Outcome outcome, References references, Selection selection) {
        setId("comparison");
        Theme.style(this, "comparison");
        setMinSize(0, 0);
        ObservableValue<Situation> situation = outcome.situation();
        ObservableValue<Boolean> comparing =
                situation.map(now -> now.comparison().isPresent());
        ResultTableView table =
                new ResultTableView(model.table(), model::caption, selection, situation.map(Situation::model));
        table.setId("comparison-table");
        Label advice = Widgets.label(model.note(), "advice");
        advice.setWrapText(true);
        table.setPlaceholder(advice);
        ObservableValue<String> warnings = situation.map(ComparisonModel::caveats);
        Label caveats = Widgets.label(warnings, "caveats");
        caveats.setId("comparison-caveats");
        caveats.setWrapText(true);
        caveats.setMinHeight(USE_PREF_SIZE);
        Label note = Widgets.label(model.note(), "muted");
        note.setId("comparison-note");
        Node keep = Widgets.link(Messages.get("comparison.keepLink"), references::keepPresent);
        keep.setId("comparison-keep-link");
        FlowPane bar = Widgets.styled(
                new FlowPane(
                        new Label(Messages.get("comparison.reference")),
                        chooser(outcome.runs()),
                        Widgets.shownWhen(
                                keep,
                                situation.map(now -> now.results().isPresent()
                                        && now.comparison().isEmpty())),
                        Widgets.shownWhen(
                                Widgets.link(Messages.get("comparison.fileLink"), references::takeFromFile),
                                comparing.map(yes -> !yes)),
                        Widgets.shownWhen(pages(model), comparing),
                        Widgets.shownWhen(
                                filters(model, situation),
                                comparing.flatMap(
                                        yes -> model.page().map(page -> yes && page == ComparisonModel.Page.RESULTS))),
                        Widgets.shownWhen(
                                note, model.table().map(shown -> !shown.rows().isEmpty()))),
                "comparison-bar");
        setTop(new VBox(bar, Widgets.shownWhen(caveats, warnings.map(text -> !text.isEmpty()))));
        setCenter(table);
        model.inSight().bind(sceneProperty().isNotNull());
    }

    private static Node chooser(Runs runs) {
        ComboBox<String> box = new ComboBox<>();
        box.setId("comparison-reference");
        box.setAccessibleText(Messages.get("comparison.reference"));
        box.setConverter(Widgets.converter(name -> name.isEmpty() ? Messages.get("comparison.none") : name));
        BooleanProperty following = new SimpleBooleanProperty();
        Consumer<Object> follow = changed -> {
            following.set(true);
            List<String> names = Stream.concat(
                            Stream.of(""), runs.all().getValue().stream().map(Runs.Named::name))
                    .toList();
            if (!names.equals(box.getItems())) {
                box.getItems().setAll(names);
            }
            box.setValue(runs.reference().getValue().map(Runs.Named::name).orElse(""));
            following.set(false);
        };
        runs.all().subscribe(follow);
        runs.reference().subscribe(follow);
        box.valueProperty().subscribe((before, now) -> {
            if (now != null && !following.get()) {
                runs.find(now).ifPresentOrElse(run -> runs.compareWith(now), runs::stopComparing);
            }
        });
        return box;
    }

    private static Node pages(ComparisonModel model) {
        HBox buttons = Widgets.styled(new HBox(), "study-tables");
        Theme.style(buttons, "study");
        buttons.setAlignment(Pos.CENTER_LEFT);
        for (ComparisonModel.Page page : ComparisonModel.Page.values()) {
            String key = page.name().toLowerCase(Locale.ROOT);
            ToggleButton button = new ToggleButton(Messages.get("comparison.page." + key));
            button.setId("comparison-" + key);
            model.page().subscribe(now -> button.setSelected(now == page));
            button.setOnAction(event -> {
                model.page().set(page);
                button.setSelected(true);
            });
            buttons.getChildren().add(button);
        }
        return buttons;
    }

    private static Node filters(ComparisonModel model, ObservableValue<Situation> situation) {
        ComboBox<Measure.Result> quantity = new ComboBox<>();
        quantity.setId("comparison-quantity");
        quantity.setAccessibleText(Messages.get("graphs.choose.quantity"));
        quantity.setVisibleRowCount(15);
        quantity.valueProperty()
                .subscribe((before, now) -> Optional.ofNullable(now).ifPresent(model.measure()::set));
        situation.map(Situation::results).subscribe(results -> {
            Situation now = situation.getValue();
            Measure.Result wanted = model.measure().get();
            quantity.getItems()
                    .setAll(Stream.of(Table.NODES, Table.LINKS)
                            .flatMap(table -> Measures.results(table, now).stream())
                            .toList());
            quantity.setConverter(Widgets.converter(measure -> name(measure, now)));
            quantity.setValue(results.isEmpty() || quantity.getItems().contains(wanted) ? wanted : Measures.PRESSURE);
        });
        model.measure().subscribe((before, now) -> quantity.setValue(now));
        return Widgets.styled(
                new HBox(quantity, box("name", model.name()), box("least", model.least())), "comparison-filters");
    }

    /** Both nodes and links have a water quality. */
    private static String name(Measure.Result measure, Situation now) {
        String label = Terms.label(measure.attribute(), now);
        return Measures.isQuality(measure)
                ? label + " (" + Terms.of(measure.table().noun()).toLowerCase(Locale.ROOT) + ")"
                : label;
    }

    private static Node box(String name, StringProperty text) {
        TextField box = new TextField();
        box.setId("comparison-" + name);
        box.setPromptText(Messages.get("comparison.filter." + name));
        box.setAccessibleText(Messages.get("comparison.filter." + name + ".tip"));
        box.setTooltip(new Tooltip(box.getAccessibleText()));
        box.textProperty().bindBidirectional(text);
        return box;
    }
}
