package org.waterloop.figures.measure;

import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.waterloop.model.Dimension;
import org.waterloop.model.Element;
import org.waterloop.model.Model;
import org.waterloop.model.Options;
import org.waterloop.model.QualityKind;
import org.waterloop.model.Table;
import org.waterloop.model.ValueType;
import org.waterloop.model.field.DemandFields;
import org.waterloop.model.field.Field;
import org.waterloop.model.field.Fields;
import org.waterloop.model.field.LinkFields;
import org.waterloop.model.field.NodeFields;
import org.waterloop.simulation.LinkQuantity;
import org.waterloop.simulation.NodeQuantity;
import org.waterloop.simulation.Results;

/** Lists the measures of a model, from the catalogues of fields and quantities. */
public final class Measures {
    public static final Measure.Input GROUND_LEVEL = new Measure.Input(Table.NODES, NodeFields.ELEVATION);
    public static final Measure.Input DIAMETER = new Measure.Input(Table.LINKS, LinkFields.DIAMETER);
    public static final Measure.Result PRESSURE = of(NodeQuantity.PRESSURE);
    public static final Measure.Result FLOW = of(LinkQuantity.FLOW);

    private Measures() {}

    public static Measure.Result of(NodeQuantity quantity) {
        return new Measure.Result(Table.NODES, quantity);
    }

    public static Measure.Result of(LinkQuantity quantity) {
        return new Measure.Result(Table.LINKS, quantity);
    }

    /** The numeric fields for which some element of the table has a value. */
    public static List<Measure.Input> inputs(Table<?> table, Model model) {
        Set<Field<?>> fields = new LinkedHashSet<>();
        for (Element element : model.all(table)) {
            for (Field<?> field : Fields.of(element)) {
                if (!Double.isNaN(field.number(element))) {
                    fields.add(field);
                }
            }
        }
        // The demand categories are found one by one, and would otherwise stand among the other fields.
        return fields.stream()
                .sorted(Comparator.comparingInt(
                        field -> DemandFields.categoryOf(field).orElse(-1)))
                .map(field -> new Measure.Input(table, field))
                .toList();
    }

    /** The quantities that were calculated for nodes or for links. */
    public static List<Measure.Result> results(Table<?> table, Situation situation) {
        return quantities(table).filter(measure -> has(measure, situation)).toList();
    }

    /** What shows until the user chooses: pressure or flow, but the quality of a recording that was made for it. */
    public static Measure.Result usual(Table<?> table, Situation situation) {
        Measure.Result standard = table.equals(Table.NODES) ? PRESSURE : FLOW;
        if (situation.results().equals(situation.wholeResults())) {
            return standard;
        }
        List<Measure.Result> recorded = results(table, situation);
        return recorded.stream()
                .filter(Measures::isQuality)
                .findFirst()
                .or(() -> recorded.stream().findFirst())
                .orElse(standard);
    }

    /** Every result, calculated or not, and then the inputs. */
    public static List<Measure> possible(Table<?> table, Model model) {
        return Stream.<Measure>concat(quantities(table), inputs(table, model).stream())
                .toList();
    }

    /** The result or the numeric field with this key, in any letter case. */
    public static Optional<Measure> withKey(Table<?> table, String key) {
        Stream<Measure> fields = Fields.withKey(key.toLowerCase(Locale.ROOT)).stream()
                .filter(field -> field.type() instanceof ValueType.Decimal)
                .map(field -> new Measure.Input(table, field));
        return Stream.<Measure>concat(quantities(table), fields)
                .filter(measure -> measure.attribute().key().equalsIgnoreCase(key))
                .findFirst();
    }

    /** Whether it was calculated or, for a field, whether some element has a value. */
    public static boolean has(Measure measure, Situation situation) {
        return measure instanceof Measure.Result result
                ? situation
                        .results()
                        .filter(results -> !results.lacking().contains(result.attribute()))
                        .filter(results -> wasCalculated(measure, results))
                        .isPresent()
                : IntStream.range(0, situation.model().all(measure.table()).size())
                        .anyMatch(element -> !Double.isNaN(measure.read(situation, element)));
    }

    /** Whether it is the calculated concentration, age or trace. */
    public static boolean isQuality(Measure measure) {
        return measure instanceof Measure.Result && measure.attribute().dimension() == Dimension.QUALITY;
    }

    private static Stream<Measure.Result> quantities(Table<?> table) {
        return table.equals(Table.NODES)
                ? Arrays.stream(NodeQuantity.values()).map(Measures::of)
                : Arrays.stream(LinkQuantity.values()).map(Measures::of);
    }

    private static boolean wasCalculated(Measure measure, Results results) {
        Dimension dimension = measure.attribute().dimension();
        return (dimension != Dimension.QUALITY && dimension != Dimension.QUALITY_RATE)
                || results.model().options().get(Options.QUALITY) != QualityKind.NONE;
    }
}
