package org.waterloop.desktop.legend;

import java.awt.Color;
import java.util.ArrayList;
import java.util.List;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.value.ObservableValue;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import org.waterloop.desktop.map.ColourCoding;
import org.waterloop.figures.colouring.ColourRule;
import org.waterloop.model.Table;

/** Changes the colour rules. The map shows those that can be understood, at once. */
final class RuleList {
    /** For new rules, in turn: they show on a light and on a dark ground, and there is no red against green. */
    private static final List<Color> FRESH = List.of(new Color(0xe5173f), new Color(0x8a4dff), new Color(0xb8860b));

    private final ColourCoding colours;
    private final ObservableList<RuleRow> rows = FXCollections.observableArrayList();
    private final BooleanProperty valid = new SimpleBooleanProperty(true);

    RuleList(ColourCoding colours) {
        this.colours = colours;
        colours.scheme().rules().forEach(rule -> rows.add(rowOf(rule)));
        rows.subscribe(this::apply);
    }

    ObservableList<RuleRow> rows() {
        return rows;
    }

    ObservableValue<Boolean> valid() {
        return valid;
    }

    RuleRow add() {
        RuleRow row = rowOf(new ColourRule(Table.NODES, List.of(), FRESH.get(rows.size() % FRESH.size()), 0));
        rows.add(row);
        return row;
    }

    /** By so many places down the list, but not beyond its ends. */
    void move(RuleRow row, int places) {
        List<RuleRow> moved = new ArrayList<>(rows);
        moved.remove(row);
        moved.add(Math.max(0, Math.min(moved.size(), rows.indexOf(row) + places)), row);
        rows.setAll(moved);
    }

    private RuleRow rowOf(ColourRule rule) {
        RuleRow row = new RuleRow(rule, colours.situation());
        row.verdict().subscribe((before, now) -> apply());
        return row;
    }

    private void apply() {
        List<ColourRule> rules = rows.stream()
                .flatMap(row -> row.verdict().getValue().rule().stream())
                .toList();
        valid.set(rules.size() == rows.size());
        colours.change(scheme -> scheme.withRules(rules));
    }
}
