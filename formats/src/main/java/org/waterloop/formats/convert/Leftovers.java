package org.waterloop.formats.convert;

import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.waterloop.formats.companion.Likeness;
import org.waterloop.model.ChangeSituation;
import org.waterloop.model.Control;
import org.waterloop.model.Element;
import org.waterloop.model.ElementId;
import org.waterloop.model.Link;
import org.waterloop.model.Message;
import org.waterloop.model.Model;
import org.waterloop.model.Node;
import org.waterloop.model.Option;
import org.waterloop.model.Options;
import org.waterloop.model.Problem;
import org.waterloop.model.QualityKind;
import org.waterloop.model.Rule;
import org.waterloop.model.Table;
import org.waterloop.model.field.Field;
import org.waterloop.model.field.Fields;
import org.waterloop.model.field.LinkFields;
import org.waterloop.model.field.NodeFields;

/** Names what a format's own files do not say of a model, in the words of the editors. */
public final class Leftovers {
    private static final Set<Option<?>> IDLE_OPTIONS = Set.of(
            Options.CLOCK_START,
            Options.RULE_STEP,
            Options.SEGMENTS,
            Options.MINIMUM_TRAVEL_TIME,
            Options.CHEMICAL_UNIT);
    private static final Set<Option.Topic> IDLE_TOPICS =
            EnumSet.of(Option.Topic.PROJECT, Option.Topic.SOLVER, Option.Topic.ENERGY, Option.Topic.REPORT);
    private static final Set<Option<?>> OF_THRESHOLD = Set.of(
            Options.PRESSURE_DRIVEN, Options.PRESSURE_THRESHOLD, Options.MINIMUM_PRESSURE, Options.PRESSURE_EXPONENT);
    private static final Set<Field<?>> IDLE_FIELDS = Set.of(
            Fields.COMMENT,
            Fields.TAG,
            Fields.NOTE,
            NodeFields.GROUP,
            NodeFields.TANK_DIAMETER,
            LinkFields.STATION,
            LinkFields.LOWEST_SUCTION_HEAD,
            LinkFields.EFFICIENCY_CURVE,
            LinkFields.ENERGY_PRICE,
            LinkFields.PRICE_PATTERN);
    private static final Set<Field<?>> OF_QUALITY = Set.of(
            NodeFields.MINIMUM_VOLUME,
            NodeFields.MIXING,
            NodeFields.MIXING_FRACTION,
            NodeFields.SOURCE_KIND,
            NodeFields.SOURCE_CONCENTRATION,
            NodeFields.SOURCE_MASS_FLOW,
            NodeFields.SOURCE_PATTERN,
            NodeFields.TANK_COEFFICIENT);

    /** These are told of in another way. */
    private static final Set<Field<?>> IMPLIED =
            Set.of(NodeFields.ELEVATION, NodeFields.X, NodeFields.Y, LinkFields.IN_STATION_CURVE);

    /** How to say a loss where the companion file goes along, so that only the other program has it. */
    private static final Map<String, String> WITH_COMPANION = Map.of(
            "{0}: left out, which changes no flow or pressure",
                    "{0}: only in the companion file; no flow or pressure depends on it",
            "{0}: left out, so the results may differ",
                    "{0}: only in the companion file, so results in the other program may differ",
            "{0}: \"{1}\" cannot be written", "{0}: \"{1}\" is only in the companion file",
            "{0}: \"{1}\" cannot be written, so the results may differ",
                    "{0}: \"{1}\" is only in the companion file, so results in the other program may differ",
            "the option \"{0}\" cannot be written, so the results may differ",
                    "the option \"{0}\" is only in the companion file, so results in the other program may differ");

    private final Model said;
    private final Model meant;
    private final Notes notes = new Notes();

    private Leftovers(Model said, Model meant) {
        this.said = said;
        this.meant = meant;
    }

    /** A warning for what can change the results, and a notice for the rest. */
    public static List<Problem> between(Model said, Model meant) {
        Leftovers leftovers = new Leftovers(said, meant);
        Options.all().forEach(leftovers::compare);
        Table.all().forEach(leftovers::compare);
        leftovers.compareOperation();
        if (!Likeness.holds(said.drawing(), meant.drawing())) {
            leftovers.note(false, Message.of("what is drawn on the map besides the network"));
        }
        return leftovers.notes.problems();
    }

    /** A note of a conversion, in the words that are true if the companion file is written too. */
    public static Problem withCompanion(Problem note) {
        String template = note.message().template();
        return new Problem(
                note.severity(),
                note.place(),
                note.element(),
                new Message(
                        WITH_COMPANION.getOrDefault(template, template),
                        note.message().arguments()));
    }

    private boolean hasQuality() {
        return meant.options().get(Options.QUALITY) != QualityKind.NONE;
    }

    private void compare(Option<?> option) {
        Options options = meant.options();
        if (Likeness.holds(
                        said.options().find(option).orElse(null),
                        options.find(option).orElse(null))
                || isMoot(option)) {
            return;
        }
        if (option.equals(Options.ACCURATE)
                || (!IDLE_TOPICS.contains(option.topic()) && !IDLE_OPTIONS.contains(option))) {
            notes.warning(
                    "the option \"{0}\" cannot be written, so the results may differ", Message.of(option.label()));
        } else {
            notes.notice(
                    "{0}: left out, which changes no flow or pressure",
                    Message.of("option \"{0}\"", Message.of(option.label())));
        }
    }

    /** Whether the option plays no part in this model. */
    private boolean isMoot(Option<?> option) {
        Options options = meant.options();
        QualityKind quality = options.get(Options.QUALITY);
        if (OF_THRESHOLD.contains(option)) {
            return !options.get(Options.PRESSURE_DRIVEN) || options.get(Options.PRESSURE_THRESHOLD) == 0;
        }
        if (option.equals(Options.TRACE_FROM_INITIAL)) {
            return quality != QualityKind.TRACE || meant.nodes().stream().allMatch(node -> node.initialQuality() == 0);
        }
        if (option.equals(Options.REPORT_STEP)) {
            return options.find(option).isEmpty();
        }
        return option.topic() == Option.Topic.QUALITY
                && !(option.equals(Options.QUALITY_TOLERANCE) ? hasQuality() : quality == QualityKind.CHEMICAL);
    }

    private void compare(Table<?> table) {
        for (Element element : meant.all(table)) {
            Element written = said.all(table).find(element.id()).orElse(null);
            ElementId id = new ElementId(table, element.id());
            if (written == null) {
                note(element instanceof Node || element instanceof Link || element instanceof ChangeSituation, id);
            } else if (!Likeness.holds(written, element)) {
                compare(written, element, id);
            }
        }
    }

    private void compare(Element written, Element element, ElementId id) {
        for (Field<?> field : Fields.of(element)) {
            if (!Likeness.holds(field.read(written), field.read(element)) && !IMPLIED.contains(field)) {
                if (IDLE_FIELDS.contains(field)
                        || (OF_QUALITY.contains(field) && !hasQuality())
                        || !(element instanceof Node || element instanceof Link)) {
                    notes.notice("{0}: \"{1}\" cannot be written", id, Message.of(field.label()));
                } else {
                    notes.warning(
                            "{0}: \"{1}\" cannot be written, so the results may differ", id, Message.of(field.label()));
                }
            }
        }
        if (element instanceof Node node && !Likeness.holds(node.elevation(), ((Node) written).elevation())) {
            notes.notice("{0}: the ground level of a fixed head cannot be written, so its pressure shows as 0", id);
        }
        if (element instanceof Node node && node.position() == null && ((Node) written).position() != null) {
            notes.notice("{0}: not on the map, so written at 0, 0", id);
        }
        if (element instanceof Link link
                && written instanceof Link straight
                && link.route().vertices().size() > straight.route().vertices().size()) {
            notes.notice("{0}: drawn without its bends", id);
        }
    }

    private void compareOperation() {
        Map<ElementId, Long> written = said.controls().stream()
                .filter(Control::enabled)
                .collect(Collectors.groupingBy(
                        control -> control.action().target(), HashMap::new, Collectors.counting()));
        for (Control control : meant.controls()) {
            if (control.enabled() && written.merge(control.action().target(), -1L, Long::sum) < 0) {
                note(true, Notes.of(control));
            } else if (!control.enabled() && said.controls().stream().allMatch(Control::enabled)) {
                note(false, Notes.of(control));
            }
        }
        Set<String> rules = said.rules().stream().map(Rule::id).collect(Collectors.toSet());
        meant.rules().stream()
                .filter(rule -> !rules.contains(rule.id()))
                .forEach(rule -> note(rule.enabled(), Notes.of(rule)));
    }

    private void note(boolean matters, Object subject) {
        if (matters) {
            notes.warning("{0}: left out, so the results may differ", subject);
        } else {
            notes.notice("{0}: left out, which changes no flow or pressure", subject);
        }
    }
}
