package org.waterloop.figures.filter;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.waterloop.figures.measure.Measure;
import org.waterloop.figures.measure.Measures;
import org.waterloop.figures.measure.Situation;
import org.waterloop.figures.measure.UnitNames;
import org.waterloop.figures.measure.Wording;
import org.waterloop.formats.text.Words;
import org.waterloop.hydraulics.LinkState;
import org.waterloop.model.LinkStatus;
import org.waterloop.model.Model;
import org.waterloop.model.Problem;
import org.waterloop.model.ProblemException;
import org.waterloop.model.Table;

/** Reads filters. Each method throws a {@link ProblemException} that says what cannot be understood. */
public final class Conditions {
    private final Table<?> table;
    private final Wording wording;

    /** Null for a file, which is read without a model. */
    private final @Nullable Situation situation;

    private Conditions(Table<?> table, Wording wording, @Nullable Situation situation) {
        this.table = table;
        this.wording = wording;
        this.situation = situation;
    }

    /** A number without a unit gets the one in which the situation shows it. */
    public static List<Condition> typed(String filter, Table<?> table, Wording wording, Situation situation) {
        return new Conditions(table, wording, situation).read(filter);
    }

    /** With keys for names. */
    public static List<Condition> stored(String filter, Table<?> table) {
        return new Conditions(table, Wording.ENGLISH, null).read(filter);
    }

    private List<Condition> read(String filter) {
        if (filter.contains("\"")) {
            throw refusal("a filter takes no quotes");
        }
        return Clause.split(Words.oneLine(filter), wording.of("and")).stream()
                .map(this::condition)
                .toList();
    }

    private Condition condition(Clause clause) {
        Sign sign = clause.sign();
        if (sign == null) {
            return new Condition.InName(clause.operand());
        }
        String key = keyOf(clause);
        Optional<Measure> measure = Measures.withKey(table, key);
        if (measure.isPresent()) {
            return number(measure.get(), sign, clause.operand());
        }
        Trait trait = Trait.valueOf(key.toUpperCase(Locale.ROOT));
        return new Condition.OnTrait(trait, sign, trait == Trait.STATUS ? status(clause.operand()) : clause.operand());
    }

    private String keyOf(Clause clause) {
        Optional<Measure> known = Measures.withKey(table, clause.name())
                .filter(measure ->
                        situation == null || measure instanceof Measure.Result || Measures.has(measure, situation))
                .or(() -> Measures.possible(table, Model.empty()).stream()
                        .filter(measure ->
                                wording.of(measure.attribute().label()).equalsIgnoreCase(clause.name()))
                        .findFirst());
        if (known.isPresent()) {
            return known.get().attribute().key();
        }
        // Listing the inputs reads the whole model, so it comes last.
        Map<String, String> labels = new LinkedHashMap<>();
        Trait.of(table).forEach(trait -> labels.put(trait.key(), wording.of(trait.label())));
        if (situation != null) {
            for (Measure measure : Measures.possible(table, situation.model())) {
                labels.put(measure.attribute().key(), wording.label(measure, situation));
            }
        }
        List<String> keys =
                clause.meant(List.copyOf(labels.keySet()), key -> key, key -> labels.getOrDefault(key, key));
        if (keys.isEmpty()) {
            throw refusal(table.equals(Table.NODES) ? "nodes have no “{0}”" : "links have no “{0}”", clause.name());
        } else if (keys.size() > 1) {
            throw refusal("“{0}” fits several quantities", clause.name());
        }
        return keys.get(0);
    }

    private Condition number(Measure measure, Sign sign, String operand) {
        List<String> words = List.of(operand.split("(?U)\\s+", 2));
        double limit = wording.numerals()
                .parse(words.get(0))
                .orElseThrow(() -> refusal("“{0}” is not a number", words.get(0)));
        String unit = words.size() > 1 ? words.get(1) : "";
        if (situation != null && UnitNames.factor(unit, measure, situation).isEmpty()) {
            throw refusal("“{0}” is not a unit of {1}", unit, wording.label(measure, situation));
        }
        return new Condition.OnMeasure(
                measure, sign, limit, unit.isEmpty() && situation != null ? UnitNames.of(measure, situation) : unit);
    }

    private String status(String word) {
        return Stream.concat(
                        Stream.of(LinkState.values()).map(LinkState::label),
                        Stream.of(LinkStatus.values())
                                .map(status -> status.name().toLowerCase(Locale.ROOT)))
                .filter(english ->
                        english.equalsIgnoreCase(word) || wording.of(english).equalsIgnoreCase(word))
                .findFirst()
                .orElseThrow(() -> refusal("“{0}” is not a status", word));
    }

    private static ProblemException refusal(String template, Object... arguments) {
        return new ProblemException(Problem.error(template, arguments));
    }
}
