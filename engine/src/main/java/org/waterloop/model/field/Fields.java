package org.waterloop.model.field;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.waterloop.model.Dimension;
import org.waterloop.model.Element;
import org.waterloop.model.Factor;
import org.waterloop.model.IsolationValve;
import org.waterloop.model.Junction;
import org.waterloop.model.Link;
import org.waterloop.model.Node;
import org.waterloop.model.Table;
import org.waterloop.model.ValueType;
import org.waterloop.model.ValueType.Decimal;
import org.waterloop.model.ValueType.Text;

/** Lists and finds the fields of an element. The name is no field, since changing it changes other elements too. */
public final class Fields {
    public static final Field<String> COMMENT = Field.of(
            Element.class,
            "comment",
            "Comment",
            new Text(false),
            element -> element.remarks().comment(),
            (element, text) -> element.withRemarks(element.remarks().withComment(text)));
    public static final Field<String> TAG = Field.of(
            Element.class,
            "tag",
            "Tag",
            new Text(false),
            element -> element.remarks().tag(),
            (element, text) -> element.withRemarks(element.remarks().withTag(text)));
    public static final Field<String> NOTE = Field.of(
            Element.class,
            "note",
            "Note",
            new Text(true),
            element -> element.remarks().note(),
            (element, text) -> element.withRemarks(element.remarks().withNote(text)));
    /** Of a leakage or a correction. */
    public static final Field<Double> FACTOR = Field.of(
            Factor.class, "factor", "Value", Decimal.notNegative(Dimension.NONE), Factor::value, Factor::withValue);

    private static final List<Field<?>> REMARKS = List.of(COMMENT, TAG, NOTE);

    /** Of the elements that say how a network is used, and not what it is. */
    private static final List<Field<?>> PLANNING = Stream.of(
                    GroupFields.ALL, ControlSetFields.ALL, StationFields.ALL, SituationFields.ALL, ScenarioFields.ALL)
            .flatMap(List::stream)
            .toList();

    /** By the class of an element, and its number of demand categories. */
    private static final ClassValue<Map<Integer, List<Field<?>>>> LIMITED = new ClassValue<>() {
        @Override
        protected Map<Integer, List<Field<?>>> computeValue(Class<?> kind) {
            return new ConcurrentHashMap<>();
        }
    };

    /** What a section of fields is about. */
    public enum Topic {
        PLACE,
        DEMAND,
        HYDRAULICS,
        ENERGY,
        QUALITY,
        REMARKS
    }

    /** Fields that belong together in an inspector. A junction has one section of demand for each category. */
    public record Section(Topic topic, List<Field<?>> fields) {
        public Section {
            fields = List.copyOf(fields);
        }
    }

    private Fields() {}

    /** The element's fields by topic, in the order in which to show them; no section is empty. */
    public static List<Section> sections(Element element) {
        List<Section> sections = new ArrayList<>();
        visit(element, (topic, candidates) -> {
            List<Field<?>> fields = candidates.stream()
                    .filter(field -> field.appliesTo(element))
                    .toList();
            if (!fields.isEmpty()) {
                sections.add(new Section(topic, fields));
            }
        });
        return sections;
    }

    /** The fields that an element may have and that can hold a wrong value, found much faster than by {@link #of}. */
    public static List<Field<?>> withLimits(Element element) {
        int categories =
                element instanceof Junction junction ? junction.demands().size() : 0;
        Map<Integer, List<Field<?>>> known = LIMITED.get(element.getClass());
        List<Field<?>> fields = known.get(categories);
        if (fields == null) {
            List<Field<?>> found = new ArrayList<>();
            visit(element, (topic, candidates) -> found.addAll(candidates));
            found.removeIf(field -> !field.belongsTo(element.getClass())
                    || field.type() instanceof ValueType.Flag
                    || (field.type() instanceof Text text && text.manyLines()));
            fields = List.copyOf(found);
            known.put(categories, fields);
        }
        return fields;
    }

    public static List<Field<?>> of(Element element) {
        List<Field<?>> fields = new ArrayList<>(24);
        visit(element, (topic, candidates) -> {
            for (Field<?> field : candidates) {
                if (field.appliesTo(element)) {
                    fields.add(field);
                }
            }
        });
        return fields;
    }

    private static void visit(Element element, BiConsumer<Topic, List<Field<?>>> visitor) {
        if (element instanceof Node) {
            visitor.accept(Topic.PLACE, NodeFields.PLACE);
            if (element instanceof Junction junction) {
                for (int category = 0; category < Math.max(1, junction.demands().size()); category++) {
                    visitor.accept(Topic.DEMAND, DemandFields.of(category).all());
                }
            }
            visitor.accept(Topic.HYDRAULICS, NodeFields.HYDRAULIC);
            visitor.accept(Topic.QUALITY, NodeFields.QUALITY);
        } else if (element instanceof Link) {
            visitor.accept(Topic.PLACE, LinkFields.PLACE);
            visitor.accept(Topic.HYDRAULICS, LinkFields.HYDRAULIC);
            visitor.accept(Topic.ENERGY, LinkFields.ENERGY);
            visitor.accept(Topic.QUALITY, LinkFields.QUALITY);
        } else if (element instanceof IsolationValve) {
            visitor.accept(Topic.PLACE, IsolationValveFields.PLACE);
        } else {
            visitor.accept(Topic.DEMAND, List.of(FACTOR));
            visitor.accept(Topic.HYDRAULICS, PLANNING);
        }
        visitor.accept(Topic.REMARKS, REMARKS);
    }

    /** Every field but those of demand categories, of which there is no end. */
    public static List<Field<?>> all() {
        return Stream.<List<Field<?>>>of(
                        NodeFields.PLACE,
                        NodeFields.HYDRAULIC,
                        NodeFields.QUALITY,
                        LinkFields.PLACE,
                        LinkFields.HYDRAULIC,
                        LinkFields.ENERGY,
                        LinkFields.QUALITY,
                        IsolationValveFields.PLACE,
                        List.of(FACTOR),
                        PLANNING,
                        REMARKS)
                .flatMap(List::stream)
                .toList();
    }

    /** The fields of {@link #all} that an element of this table can have. */
    public static List<Field<?>> ofTable(Table<?> table) {
        Class<?>[] kinds =
                table.type().isSealed() ? table.type().getPermittedSubclasses() : new Class<?>[] {table.type()};
        return all().stream()
                .filter(field -> Arrays.stream(kinds).anyMatch(field::belongsTo))
                .toList();
    }

    public static Optional<Field<?>> withKey(String key) {
        List<Field<?>> candidates = all();
        if (key.matches(DemandFields.PREFIX + "[1-9][0-9]{0,5}_.*")) {
            candidates =
                    DemandFields.of(Integer.parseInt(key.split("_", -1)[1]) - 1).all();
        }
        return candidates.stream().filter(field -> field.key().equals(key)).findFirst();
    }
}
