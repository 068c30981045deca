package org.waterloop.desktop.inspector;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.waterloop.desktop.editor.FieldSlot;
import org.waterloop.desktop.text.Messages;
import org.waterloop.desktop.text.Terms;
import org.waterloop.model.Element;
import org.waterloop.model.ElementId;
import org.waterloop.model.Junction;
import org.waterloop.model.Unit;
import org.waterloop.model.Units;
import org.waterloop.model.field.Field;
import org.waterloop.model.field.Fields;
import org.waterloop.model.field.LinkFields;
import org.waterloop.model.field.NodeFields;

/**
 * Which fields of an element stand where: those of daily use in view, and the rest folded away by topic.
 *
 * @param units a sheet in other units is another sheet
 */
record Sheet(ElementId element, List<FieldSlot<?>> main, List<Fold> folds, List<Unit> units) {
    private static final Set<Field<?>> RARE = Set.of(
            NodeFields.EMITTER,
            NodeFields.HEAD_PATTERN,
            NodeFields.MINIMUM_VOLUME,
            NodeFields.OVERFLOWS,
            LinkFields.MINOR_LOSS,
            LinkFields.CHECK_VALVE,
            LinkFields.SPEED_PATTERN,
            LinkFields.CRACK_AREA,
            LinkFields.CRACK_EXPANSION);

    /** A section that is closed until the user opens it. */
    record Fold(String title, List<FieldSlot<?>> slots) {}

    static Sheet of(ElementId id, Element element, Units units) {
        List<Fields.Section> sections = Fields.sections(element);
        boolean manyCategories =
                element instanceof Junction junction && junction.demands().size() > 1;
        List<FieldSlot<?>> main = new ArrayList<>();
        List<Fold> folds = new ArrayList<>();
        int category = 0;
        for (Fields.Section section : sections) {
            boolean numbered = manyCategories && section.topic() == Fields.Topic.DEMAND;
            String number = numbered ? " " + ++category : "";
            List<FieldSlot<?>> folded = new ArrayList<>();
            for (Field<?> field : section.fields()) {
                if (isMain(section, field, manyCategories)) {
                    main.add(new FieldSlot<>(id, field, Terms.label(field) + number));
                } else {
                    folded.add(new FieldSlot<>(id, field, Terms.label(field)));
                }
            }
            if (!folded.isEmpty()) {
                folds.add(new Fold(
                        Messages.get("inspector.topic." + section.topic().name().toLowerCase(Locale.ROOT)) + number,
                        folded));
            }
        }
        return new Sheet(
                id,
                main,
                folds,
                Fields.of(element).stream()
                        .map(field -> units.unit(field.dimension()))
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
