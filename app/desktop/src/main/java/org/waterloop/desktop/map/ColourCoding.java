package org.waterloop.desktop.map;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import javafx.beans.binding.BooleanExpression;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import org.waterloop.desktop.text.Messages;
import org.waterloop.desktop.text.Terms;
import org.waterloop.figures.colouring.Basis;
import org.waterloop.figures.colouring.Choice;
import org.waterloop.figures.colouring.ColourScheme;
import org.waterloop.figures.colouring.Colouring;
import org.waterloop.figures.colouring.LegendLayout;
import org.waterloop.figures.colouring.Overlay;
import org.waterloop.figures.measure.Measure;
import org.waterloop.figures.measure.Measures;
import org.waterloop.figures.measure.Situation;
import org.waterloop.figures.measure.Wording;
import org.waterloop.figures.number.Numerals;
import org.waterloop.model.Table;

/** What the colours of the map stand for. Input and results each have their own choice, as in ALEID. */
public final class ColourCoding {
    private final ObservableValue<Situation> situation;
    private final ObjectProperty<Schemes> schemes = new SimpleObjectProperty<>(
            new Schemes(ColourScheme.of(Choice.FOR_INPUT), ColourScheme.of(Choice.FOR_RESULTS)));
    private final ObjectProperty<Colouring> colouring = new SimpleObjectProperty<>();
    private final ObjectProperty<Colouring> shown = new SimpleObjectProperty<>();
    /** By owner, the uppermost last. */
    private final Map<Object, Cover> covers = new LinkedHashMap<>();

    private final BooleanProperty covered = new SimpleBooleanProperty();
    private Consumer<LegendLayout.Card> editor = card -> {};

    private record Cover(Overlay overlay, Runnable whenOverruled) {}

    /** They differ in their choice alone. */
    public record Schemes(ColourScheme forInput, ColourScheme forResults) {}

    ColourCoding(ObservableValue<Situation> situation) {
        this.situation = situation;
        schemes.subscribe(now -> fit());
        situation.subscribe((before, now) -> {
            if (!now.sharesDataWith(before)) {
                fit();
            }
        });
    }

    /** In the user's language. */
    public static Wording wording() {
        return new Wording(Numerals.ofUser(), Terms::template);
    }

    public ObservableValue<Colouring> colouring() {
        return colouring;
    }

    /** What is on the map: an overlay if there is one, and else the user's colouring. */
    public ObservableValue<Colouring> shown() {
        return shown;
    }

    /**
     * Covers the user's colouring, which stays as it is. The owner that began to cover it last lies on top, until it gives an
     * empty overlay. The listener hears when the user asks for other colours.
     */
    public void cover(Object owner, Overlay wanted, Runnable whenOverruled) {
        if (wanted.isEmpty()) {
            covers.remove(owner);
        } else {
            covers.put(owner, new Cover(wanted, whenOverruled));
        }
        show();
    }

    public BooleanExpression isCovered() {
        return covered;
    }

    /** Asks all who cover the user's colouring to give way. */
    public void overrule() {
        List.copyOf(covers.values()).forEach(cover -> cover.whenOverruled().run());
    }

    private void show() {
        covered.set(!covers.isEmpty());
        shown.set(covers.values().stream()
                .reduce((lower, upper) -> upper)
                .map(top -> Colouring.of(top.overlay(), scheme().layout(), situation()))
                .orElseGet(colouring::get));
    }

    public ObservableValue<Schemes> schemes() {
        return schemes;
    }

    public Situation situation() {
        return situation.getValue();
    }

    /** The one that is on the map. */
    public ColourScheme scheme() {
        return hasResults() ? schemes.get().forResults() : schemes.get().forInput();
    }

    public void change(UnaryOperator<ColourScheme> change) {
        set(change.apply(scheme()), hasResults());
    }

    /** The scheme's choice is for one of the two kinds of map; all else is for both. */
    public void set(ColourScheme scheme, boolean forResults) {
        if (scheme.layout().equals(scheme().layout())) {
            overrule();
        }
        Schemes before = schemes.get();
        Schemes after = forResults
                ? new Schemes(scheme.withChoice(before.forInput().choice()), scheme)
                : new Schemes(scheme, scheme.withChoice(before.forResults().choice()));
        if (!after.equals(before)) {
            schemes.set(after);
        }
    }

    public void choose(Table<?> table, Basis basis) {
        change(scheme -> scheme.withChoice(choice().with(table, basis)));
    }

    public void changeLayout(UnaryOperator<LegendLayout> change) {
        change(scheme -> scheme.withLayout(change.apply(scheme.layout())));
    }

    /** Says what opens when the user asks a legend for its editor. */
    public void onEdit(Consumer<LegendLayout.Card> opener) {
        editor = opener;
    }

    void edit(LegendLayout.Card card) {
        overrule();
        editor.accept(card);
    }

    Choice choice() {
        return colouring.get().choice();
    }

    /** Results first. */
    List<Measure> measures(Table<?> table) {
        List<Measure> measures = new ArrayList<>(Measures.results(table, situation()));
        measures.addAll(Measures.inputs(table, situation().model()));
        return measures;
    }

    String title(Measure measure) {
        return MapWords.heading(measure, situation());
    }

    String title(Table<?> table, Basis basis) {
        if (basis instanceof Basis.By by) {
            return title(by.measure());
        } else if (basis == Basis.Without.PLAIN) {
            return Messages.get("legend.plain");
        }
        return Messages.get(table.equals(Table.NODES) ? "legend.adjustToPipes" : "legend.adjustToNodes");
    }

    private boolean hasResults() {
        return situation().results().isPresent();
    }

    private void fit() {
        colouring.set(new Colouring(scheme(), situation()));
        show();
    }
}
