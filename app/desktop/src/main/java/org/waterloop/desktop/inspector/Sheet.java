package org.waterloop.desktop.inspector;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;
import org.waterloop.desktop.editor.FieldSlot;
import org.waterloop.desktop.editor.Slot;
import org.waterloop.desktop.text.Messages;
import org.waterloop.desktop.text.Terms;
import org.waterloop.model.Element;
import org.waterloop.model.ElementId;
import org.waterloop.model.Junction;
import org.waterloop.model.Link;
import org.waterloop.model.Model;
import org.waterloop.model.field.DemandFields;
import org.waterloop.model.field.Field;
import org.waterloop.model.field.Fields;
import org.waterloop.model.field.LinkFields;
import org.waterloop.model.field.NodeFields;

/** Which fields of some elements stand where: those of daily use in view, and the rest folded away by topic. */
record Sheet(List<ElementId> elements, List<FieldSlot<?>> main, List<Fold> folds) {
    private static final Set<Field<?>> RARE = Set.of(
            NodeFields.GROUP,
            NodeFields.EMITTER,
            NodeFields.HEAD_PATTERN,
            NodeFields.MINIMUM_VOLUME,
            NodeFields.OVERFLOWS,
            LinkFields.MINOR_LOSS,
            LinkFields.CHECK_VALVE,
            LinkFields.SPEED_PATTERN,
            LinkFields.CRACK_AREA,
            LinkFields.CRACK_EXPANSION);

    /** One value of these makes no sense for several elements. */
    private static final Set<Field<?>> OWN = Set.of(NodeFields.X, NodeFields.Y, LinkFields.FROM, LinkFields.TO);

    /** A section that is closed until the user opens it. */
    record Fold(String title, List<? extends Slot<?>> slots) {
        /** The category of demand that it is about, if any. */
        OptionalInt category() {
            return slots.get(0) instanceof FieldSlot<?> first
                    ? DemandFields.categoryOf(first.field())
                    : OptionalInt.empty();
        }
    }

    /** Has the fields that all the elements have. Those of a demand category are for the junctions that have it. */
    static Sheet of(List<ElementId> ids, Model model) {
        List<Element> elements =
                ids.stream().map(id -> model.find(id).orElseThrow()).toList();
        Element fullest = Collections.max(elements, Comparator.comparingInt(Sheet::categories));
        boolean junctions = elements.stream().allMatch(Junction.class::isInstance);
        boolean manyCategories = categories(fullest) > 1;
        List<FieldSlot<?>> main = new ArrayList<>();
        List<Fold> folds = new ArrayList<>();
        int category = 0;
        for (Fields.Section section : Fields.sections(fullest)) {
            boolean demand = junctions && section.topic() == Fields.Topic.DEMAND;
            int number = demand ? ++category : 0;
            // A label that wraps must not leave its number alone on a line.
            String suffix = demand && manyCategories ? "\u00a0" + number : "";
            List<ElementId> owners = demand ? owners(ids, elements, number) : ids;
            List<FieldSlot<?>> folded = new ArrayList<>();
            for (Field<?> field : section.fields()) {
                if ((ids.size() > 1 && OWN.contains(field))
                        || (!demand && !elements.stream().allMatch(field::appliesTo))) {
                    continue;
                }
                List<ElementId> targets = field.equals(DemandFields.of(0).average()) ? ids : owners;
                if (isMain(section, field, manyCategories)) {
                    main.add(new FieldSlot<>(targets, field, Terms.label(field) + suffix));
                } else {
                    folded.add(new FieldSlot<>(targets, field, Terms.label(field)));
                }
            }
            if (!folded.isEmpty()) {
                folds.add(new Fold(
                        Messages.get("inspector.topic." + section.topic().name().toLowerCase(Locale.ROOT)) + suffix,
                        folded));
            }
        }
        if (ids.size() == 1 && fullest instanceof Link link) {
            folds.add(new Fold(Messages.get("inspector.isolationValves"), IsolationValveSlot.of(link, model)));
        }
        return new Sheet(ids, main, folds);
    }

    private static int categories(Element element) {
        return element instanceof Junction junction ? junction.demands().size() : 0;
    }

    private static List<ElementId> owners(List<ElementId> ids, List<Element> elements, int categories) {
        return List.copyOf(IntStream.range(0, ids.size())
                .filter(index -> categories(elements.get(index)) >= categories)
                .mapToObj(ids::get)
                .toList());
    }

    /** A category of demand starts with its average and its hourly pattern. */
    private static boolean isMain(Fields.Section section, Field<?> field, boolean manyCategories) {
        return switch (section.topic()) {
            case PLACE, HYDRAULICS -> !RARE.contains(field);
            case DEMAND -> section.fields().indexOf(field) < (manyCategories ? 1 : 2);
            case ENERGY, QUALITY, REMARKS -> false;
        };
    }
}
