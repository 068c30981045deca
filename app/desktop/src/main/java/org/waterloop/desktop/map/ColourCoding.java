package org.waterloop.desktop.map;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import org.waterloop.desktop.text.Messages;
import org.waterloop.desktop.text.Terms;
import org.waterloop.desktop.widget.Theme;
import org.waterloop.figures.legend.ColourScale;
import org.waterloop.figures.legend.Legend;
import org.waterloop.figures.measure.Measure;
import org.waterloop.figures.measure.Measures;
import org.waterloop.figures.measure.Situation;
import org.waterloop.figures.number.Numerals;
import org.waterloop.model.Table;

/** What the colours of the map stand for. Input and results each have their own choice, as in ALEID. */
final class ColourCoding {
    private static final Choice FOR_INPUT = new Choice(Measures.GROUND_LEVEL, Optional.of(Measures.DIAMETER));
    private static final Choice FOR_RESULTS = new Choice(Measures.PRESSURE, Optional.empty());

    /** Links without a measure of their own follow their nodes. */
    record Choice(Measure nodes, Optional<Measure> links) {}

    /** The chosen measures with their classes. */
    record Scales(ColourScale nodes, Optional<ColourScale> links) {}

    private final ObservableValue<Situation> situation;
    private final ObjectProperty<Scales> scales = new SimpleObjectProperty<>();
    private Choice forInput = FOR_INPUT;
    private Choice forResults = FOR_RESULTS;

    ColourCoding(ObservableValue<Situation> situation) {
        this.situation = situation;
        fit();
        situation.subscribe((before, now) -> {
            if (!now.sharesDataWith(before)) {
                fit();
            }
        });
    }

    ObservableValue<Scales> scales() {
        return scales;
    }

    Choice choice() {
        return hasResults() ? forResults : forInput;
    }

    Situation situation() {
        return situation.getValue();
    }

    /** Results first. */
    List<Measure> measures(Table<?> table) {
        List<Measure> measures = new ArrayList<>(Measures.results(table, situation()));
        measures.addAll(Measures.inputs(table, situation().model()));
        return measures;
    }

    String title(Measure measure) {
        return Terms.heading(measure.attribute(), situation());
    }

    void colourNodesBy(Measure measure) {
        choose(new Choice(measure, choice().links()));
    }

    void colourLinksBy(Optional<Measure> measure) {
        choose(new Choice(choice().nodes(), measure));
    }

    void reset() {
        forInput = FOR_INPUT;
        forResults = FOR_RESULTS;
        fit();
    }

    /** The legend of the nodes, and that of the links if they have their own. */
    List<Legend> legends(boolean withCutOff) {
        Scales now = scales.get();
        String width = Messages.get("map.widthNote");
        List<Legend> legends = new ArrayList<>(
                List.of(legend(now.nodes(), now.links().isPresent() ? Messages.get("map.nodes") : width, withCutOff)));
        now.links().ifPresent(links -> legends.add(legend(links, Messages.get("map.pipes") + " · " + width, false)));
        return legends;
    }

    private Legend legend(ColourScale scale, String note, boolean withCutOff) {
        List<Legend.Entry> entries = new ArrayList<>(scale.entries(
                Numerals.ofUser(),
                limit -> Messages.get("map.andMore", limit),
                limit -> Messages.get("map.below", limit)));
        if (withCutOff) {
            entries.add(new Legend.Entry(Theme.palette().noValue(), "× " + Messages.get("map.cutOff")));
        }
        return new Legend(title(scale.measure()), entries, note, Theme.palette());
    }

    private void choose(Choice choice) {
        if (hasResults()) {
            forResults = choice;
        } else {
            forInput = choice;
        }
        fit();
    }

    private boolean hasResults() {
        return situation().results().isPresent();
    }

    private void fit() {
        Choice choice = choice();
        scales.set(new Scales(
                ColourScale.fitting(choice.nodes(), situation()),
                choice.links().map(links -> ColourScale.fitting(links, situation()))));
    }
}
