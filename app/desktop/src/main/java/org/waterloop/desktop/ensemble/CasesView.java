package org.waterloop.desktop.ensemble;

import java.util.Optional;
import javafx.beans.binding.Bindings;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import org.waterloop.desktop.state.Selection;
import org.waterloop.desktop.study.ResultTableView;
import org.waterloop.desktop.text.Messages;
import org.waterloop.desktop.views.Offer;
import org.waterloop.desktop.widget.Theme;
import org.waterloop.desktop.widget.Widgets;
import org.waterloop.figures.number.Numerals;
import org.waterloop.formats.text.Disk;
import org.waterloop.model.Model;

/** The list of cases, below a search box and the choice of species. */
final class CasesView extends BorderPane {
    CasesView(CaseBrowser browser, ObservableValue<Model> model) {
        Theme.style(this, "ensemble");
        TextField search = new TextField();
        search.setId("ensemble-search");
        search.setPromptText(Messages.get("ensemble.search"));
        search.setPrefColumnCount(20);
        search.textProperty().bindBidirectional(browser.search);
        Label summary = Widgets.label(
                Bindings.createStringBinding(() -> summary(browser), browser.database(), browser.table()), "muted");
        Label hint = Widgets.shownWhen(
                Widgets.label(Messages.get("ensemble.hint"), "muted"),
                browser.shown().map(Optional::isEmpty));
        summary.setId("ensemble-summary");
        CheckBox colours = new CheckBox(Messages.get("study.onMap"));
        colours.setMinWidth(USE_PREF_SIZE);
        colours.selectedProperty().bindBidirectional(browser.onMap);
        setTop(Widgets.styled(
                new HBox(search, species(browser), summary, hint, Widgets.spring(), colours), "cases-bar"));

        // With a selection of its own, so that a graph stays on its nodes while the user goes through the cases.
        ResultTableView table = new ResultTableView(browser.table(), summary::getText, new Selection(model), model);
        table.setId("ensemble-cases");
        Offer.setApartFromRun(table);
        search.setOnAction(event -> {
            table.getSelectionModel().clearAndSelect(0);
            table.requestFocus();
        });
        setCenter(table);
        setMinSize(0, 0);
    }

    private static Node species(CaseBrowser browser) {
        ComboBox<Integer> box = new ComboBox<>();
        box.setId("ensemble-species");
        box.setAccessibleText(Messages.get("ensemble.species"));
        box.setMinWidth(USE_PREF_SIZE);
        browser.database().subscribe(open -> {
            box.setValue(null);
            box.getItems().clear();
            open.ifPresent(database -> {
                box.setConverter(Widgets.converter(database::speciesName));
                box.getItems().setAll(database.species());
                box.setValue(browser.species().getValue());
            });
        });
        box.valueProperty().subscribe((before, now) -> {
            if (now != null) {
                browser.chooseSpecies(now);
            }
        });
        return Widgets.shownWhen(
                box,
                browser.database()
                        .map(open -> open.filter(Database::hasSeveralSpecies).isPresent()));
    }

    private static String summary(CaseBrowser browser) {
        return browser.database()
                .getValue()
                .map(database -> {
                    int all = database.erd().cases().size();
                    int found = browser.table().getValue().rows().size();
                    String count = Messages.count("ensemble.cases", all);
                    return Disk.nameOf(database.file()) + ": "
                            + (found == all
                                    ? count
                                    : Messages.get(
                                            "ensemble.found", Numerals.ofUser().count(found), count));
                })
                .orElse("");
    }
}
