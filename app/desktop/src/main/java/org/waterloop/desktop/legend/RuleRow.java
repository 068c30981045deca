package org.waterloop.desktop.legend;

import java.awt.Color;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import javafx.beans.binding.Bindings;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import org.waterloop.desktop.map.ColourCoding;
import org.waterloop.desktop.text.Messages;
import org.waterloop.figures.colouring.ColourRule;
import org.waterloop.figures.filter.Condition;
import org.waterloop.figures.filter.Conditions;
import org.waterloop.figures.measure.Situation;
import org.waterloop.figures.number.Numerals;
import org.waterloop.model.ProblemException;
import org.waterloop.model.Table;

/** A colour rule while it is being typed. */
final class RuleRow {
    final ObjectProperty<Table<?>> table;
    final StringProperty filter;
    final ObjectProperty<Color> colour;
    final StringProperty width;

    private final Situation situation;
    private final ObjectProperty<Verdict> verdict = new SimpleObjectProperty<>();

    /** The rule with how many elements it marks, or no rule and the reason. */
    record Verdict(Optional<ColourRule> rule, String text) {}

    RuleRow(ColourRule rule, Situation situation) {
        this.situation = situation;
        String text = rule.filter(ColourCoding.wording(), situation);
        table = new SimpleObjectProperty<>(rule.table());
        filter = new SimpleStringProperty(text);
        colour = new SimpleObjectProperty<>(rule.colour());
        width = new SimpleStringProperty(
                rule.width() == 0 ? "" : Numerals.ofUser().exact(rule.width()));
        verdict.bind(Bindings.createObjectBinding(() -> judge(rule, text), table, filter, colour, width));
    }

    ObservableValue<Verdict> verdict() {
        return verdict;
    }

    private Verdict judge(ColourRule original, String originalText) {
        try {
            // A rule that was made for another model may name what this one cannot; it stays as it is.
            List<Condition> conditions =
                    table.get().equals(original.table()) && filter.get().equals(originalText)
                            ? original.conditions()
                            : Conditions.typed(filter.get(), table.get(), ColourCoding.wording(), situation);
            double points = width.get().isBlank() ? 0 : LegendEditor.number(width.get());
            ColourRule rule = new ColourRule(table.get(), conditions, colour.get(), points);
            return new Verdict(
                    Optional.of(rule), rule.bind(situation).map(this::count).orElse(Messages.get("legend.noValues")));
        } catch (ProblemException refusal) {
            return new Verdict(Optional.empty(), LegendEditor.sentence(refusal));
        }
    }

    private String count(Condition.Test test) {
        long count = IntStream.range(0, situation.model().all(table.get()).size())
                .filter(element -> test.holds(situation, element))
                .count();
        return Messages.count(table.get().equals(Table.NODES) ? "legend.nodes" : "legend.links", (int) count);
    }
}
