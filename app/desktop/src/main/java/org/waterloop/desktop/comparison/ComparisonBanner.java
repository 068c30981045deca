package org.waterloop.desktop.comparison;

import java.util.Optional;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.waterloop.desktop.state.Outcome;
import org.waterloop.desktop.state.Runs;
import org.waterloop.desktop.text.Messages;
import org.waterloop.desktop.text.TimeOfDay;
import org.waterloop.desktop.widget.Theme;
import org.waterloop.desktop.widget.Widgets;
import org.waterloop.figures.measure.RunPair;
import org.waterloop.figures.measure.Situation;

/** Lies on the map for as long as there is a reference, and says what is compared with what. */
final class ComparisonBanner extends VBox {
    ComparisonBanner(Outcome outcome, DifferenceSwitch differences, Runnable showTables) {
        Theme.style(this, "comparison");
        getStyleClass().add("comparison-banner");
        setMaxSize(USE_PREF_SIZE, USE_PREF_SIZE);
        setMinHeight(USE_PREF_SIZE);
        Runs runs = outcome.runs();
        Label text = Widgets.label(
                runs.reference()
                        .flatMap(reference -> outcome.situation()
                                .map(now -> reference
                                        .map(run -> words(now, run.name()))
                                        .orElse(""))),
                "compared");
        text.setId("comparison-banner");
        text.setWrapText(true);
        CheckBox onMap = new CheckBox(Messages.get("comparison.onMap"));
        onMap.setId("comparison-on-map");
        differences.isOn().subscribe(onMap::setSelected);
        onMap.setOnAction(event -> {
            differences.toggle();
            onMap.setSelected(differences.isOn().get());
        });
        Hyperlink tables = Widgets.link(Messages.get("comparison.tablesLink"), showTables);
        tables.setId("comparison-tables-link");
        Hyperlink stop = Widgets.link(Messages.get("comparison.stopLink"), runs::stopComparing);
        stop.setId("comparison-stop-link");
        getChildren().addAll(text, new HBox(onMap, tables, stop));
        Widgets.shownWhen(this, runs.reference().map(Optional::isPresent));
    }

    static String words(Situation now, String reference) {
        RunPair runs = now.comparison().orElse(null);
        if (runs == null) {
            return Messages.get("comparison.banner.waiting", reference);
        } else if (runs.run().equals(runs.reference())) {
            return Messages.get("comparison.banner.same", reference);
        }
        String words = Messages.get("comparison.banner", runs.name(), reference);
        if (runs.referenceAt(now.period()).isEmpty()) {
            return words + "\n" + Messages.get("comparison.notThen", TimeOfDay.brief(now));
        }
        return runs.caveats().isEmpty() ? words : words + "\n" + Messages.get("comparison.banner.caveats");
    }
}
