package org.waterloop.desktop.legend;

import java.awt.Color;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import org.waterloop.desktop.map.ColourCoding;
import org.waterloop.desktop.text.Messages;
import org.waterloop.desktop.text.Terms;
import org.waterloop.figures.colouring.Choice;
import org.waterloop.figures.colouring.ColourScheme;
import org.waterloop.figures.colouring.Colouring;
import org.waterloop.figures.legend.Breaks;
import org.waterloop.figures.legend.Classes;
import org.waterloop.figures.legend.ColourScale;
import org.waterloop.figures.legend.Ramp;
import org.waterloop.figures.measure.Measure;
import org.waterloop.figures.measure.Situation;
import org.waterloop.figures.number.Numerals;
import org.waterloop.figures.paint.Palette;
import org.waterloop.model.Problem;
import org.waterloop.model.ProblemException;
import org.waterloop.model.Table;

/** Changes the legend of the nodes or of the links. Each valid change shows on the map at once. */
final class LegendEditor {
    private final ColourCoding colours;
    private final Palette palette;
    private final StringProperty error = new SimpleStringProperty("");

    /** A calculation that ends meanwhile changes the map's choice, but not what is being edited. */
    private final Choice choice;

    private Table<?> table;

    /** The table must have a legend. The palette tells which standard colours are on the map. */
    LegendEditor(ColourCoding colours, Table<?> table, Palette palette) {
        this.colours = colours;
        this.table = table;
        this.palette = palette;
        choice = colours.colouring().getValue().choice();
    }

    /** Those that have a legend. */
    static List<Table<?>> tables(Colouring colouring) {
        return Stream.<Table<?>>of(Table.NODES, Table.LINKS)
                .filter(table -> colouring.scale(table, Palette.LIGHT).isPresent())
                .toList();
    }

    List<Table<?>> tables() {
        return tables(colouring());
    }

    private Colouring colouring() {
        Colouring shown = colours.colouring().getValue();
        return shown.choice().equals(choice)
                ? shown
                : new Colouring(shown.scheme().withChoice(choice), colours.situation());
    }

    Table<?> table() {
        return table;
    }

    void turnTo(Table<?> other) {
        table = other;
        error.set("");
    }

    String title(Table<?> of) {
        return Messages.get(of.equals(Table.NODES) ? "map.nodes" : "map.pipes") + ": "
                + ColourCoding.wording().heading(scale(of).measure(), colours.situation());
    }

    String unit() {
        return scale().measure().unit(colours.situation()).symbol();
    }

    ColourScale scale() {
        return scale(table);
    }

    /** Why the last thing typed is not on the map; empty if it is. */
    ObservableValue<String> error() {
        return error;
    }

    /** From low to high. */
    void setLimits(List<String> typed) {
        attempt(() -> typed.stream().map(LegendEditor::number).toList());
    }

    void setSteps(String start, String step) {
        attempt(() -> {
            if (number(step) <= 0) {
                throw new ProblemException(Problem.error(Messages.get("legend.stepAboveZero")));
            }
            return Breaks.stepped(number(start), number(step), scale().limits().size());
        });
    }

    /** Takes classes off the top, or adds them there at the size of the highest. */
    void setClassCount(int count) {
        List<Double> limits = new ArrayList<>(scale().limits());
        int kept = Math.min(limits.size(), count - 1);
        List<Double> more = Breaks.stepped(limits.get(kept - 1), step(), count - kept);
        attempt(() ->
                Stream.concat(limits.stream().limit(kept - 1L), more.stream()).toList());
    }

    /** The size of the highest closed class, or a guess if there is none. */
    double step() {
        List<Double> limits = scale().limits();
        int last = limits.size() - 1;
        return last == 0
                ? (limits.get(0) == 0 ? 1 : Math.abs(limits.get(0)))
                : BigDecimal.valueOf(limits.get(last))
                        .subtract(BigDecimal.valueOf(limits.get(last - 1)))
                        .doubleValue();
    }

    void useQuantiles() {
        attempt(() -> Breaks.quantiles(
                scale().measure(), colours.situation(), scale().colours().size()));
    }

    void useStandardScale() {
        attempt(this::standardLimits);
    }

    void setColour(int index, Color colour) {
        List<Color> changed = new ArrayList<>(scale().colours());
        changed.set(index, colour);
        store(scale().limits(), changed);
    }

    /** From the colour of the lowest class to that of the highest. */
    void useGradient() {
        List<Color> now = scale().colours();
        store(scale().limits(), new Ramp(List.of(now.get(0), now.get(now.size() - 1))).pick(now.size()));
    }

    void reverseColours() {
        store(scale().limits(), new Ramp(scale().colours()).reversed().colours());
    }

    void useStandardColours() {
        store(scale().limits(), List.of());
    }

    private ColourScale scale(Table<?> of) {
        return colouring().scale(of, palette).orElseThrow();
    }

    private List<Double> standardLimits() {
        return Breaks.standard(scale().measure(), colours.situation());
    }

    private void attempt(Supplier<List<Double>> source) {
        try {
            List<Double> limits = source.get();
            store(
                    limits,
                    colours.scheme()
                            .classesFor(scale().measure(), colours.situation())
                            .filter(own -> !own.colours().isEmpty())
                            .map(own -> new Ramp(own.colours()).pick(limits.size() + 1))
                            .orElse(List.of()));
        } catch (ProblemException refusal) {
            error.set(sentence(refusal));
        }
    }

    private void store(List<Double> limits, List<Color> own) {
        Measure measure = scale().measure();
        Situation situation = colours.situation();
        Classes classes = new Classes(measure, Classes.unitOf(measure, situation), limits, own);
        boolean standard = own.isEmpty() && limits.equals(standardLimits());
        colours.change(scheme -> {
            ColourScheme without = scheme.withStandardClasses(measure, situation);
            return standard ? without : without.withClasses(classes);
        });
        error.set("");
    }

    static double number(String typed) {
        return Numerals.ofUser()
                .parse(typed)
                .orElseThrow(() -> new ProblemException(Problem.error("“{0}” is not a number", typed)));
    }

    static String sentence(ProblemException refusal) {
        return Terms.capitalised(Terms.sentence(refusal.problems().get(0)));
    }
}
