package org.waterloop.formats.results;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.EnumSet;
import java.util.Set;
import org.waterloop.model.ChangeSituation;
import org.waterloop.model.DemandFactors;
import org.waterloop.model.Dimension;
import org.waterloop.model.Element;
import org.waterloop.model.Junction;
import org.waterloop.model.Link;
import org.waterloop.model.Model;
import org.waterloop.model.NewValue;
import org.waterloop.model.Node;
import org.waterloop.model.Option;
import org.waterloop.model.Options;
import org.waterloop.model.Remarks;
import org.waterloop.model.Table;
import org.waterloop.model.ValueType;
import org.waterloop.model.field.Field;
import org.waterloop.model.field.Fields;

/**
 * A digest of all in a model that bears on its hydraulics. Coordinates, remarks and water quality do not; nor does what
 * is left empty or standard, so that a field added in a later version leaves saved hydraulics valid.
 */
final class Fingerprint {
    static final int BYTES = 32;

    private static final Set<Option.Topic> TOPICS = EnumSet.of(
            Option.Topic.HYDRAULICS, Option.Topic.DEMAND, Option.Topic.TIME, Option.Topic.SOLVER, Option.Topic.ENERGY);
    private static final Set<Object> EMPTY = Set.of(0.0, false, "");

    private final MessageDigest digest;

    private Fingerprint() {
        try {
            digest = MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException impossible) {
            throw new IllegalStateException("every Java has SHA-256", impossible);
        }
    }

    static byte[] of(Model model) {
        Fingerprint print = new Fingerprint();
        for (Table<?> table : Table.all()) {
            if (!table.equals(Table.QUALITY_PATTERNS)
                    && !table.equals(Table.OTHER_CURVES)
                    && !table.equals(Table.ISOLATION_VALVES)
                    && !table.equals(Table.SCENARIOS)) {
                model.all(table).forEach(element -> print.addElement(table, element));
            }
        }
        print.addGroups(model);
        model.controls().forEach(control -> print.add("control", control.withComment("")));
        model.rules().forEach(rule -> print.add("rule", rule));
        for (Option<?> option : Options.all()) {
            // Reporting times end steps, and so change how tanks fill.
            boolean counts = TOPICS.contains(option.topic())
                    || option.equals(Options.REPORT_START)
                    || option.equals(Options.REPORT_STEP);
            model.options()
                    .find(option)
                    .filter(value -> counts && !value.equals(option.standard()))
                    .ifPresent(value -> print.add(option.key(), value));
        }
        return print.digest.digest();
    }

    /** Of every byte of a file. */
    static byte[] ofFile(Path file) throws IOException {
        MessageDigest digest = new Fingerprint().digest;
        try (InputStream in = new DigestInputStream(Files.newInputStream(file), digest)) {
            in.transferTo(OutputStream.nullOutputStream());
        }
        return digest.digest();
    }

    /** The name of a group counts only where something can act on it. */
    private void addGroups(Model model) {
        boolean acts = !model.all(Table.GROUPS).isEmpty()
                || !model.all(Table.SITUATIONS).isEmpty()
                || model.options().get(Options.ALL_POINTS_OFF);
        for (Node node : model.nodes()) {
            if (node instanceof Junction junction && (acts || junction.group().equals(DemandFactors.FIXED))) {
                add(junction.id(), junction.group());
                junction.demands().forEach(demand -> add("demand group", demand.group()));
            }
        }
    }

    /** A situation ends a step whatever it changes, so only its changes of water quality are left out. */
    private static ChangeSituation withoutQuality(ChangeSituation situation) {
        return situation.withValues(situation.values().stream()
                .filter(value -> value.kind() != NewValue.Kind.SOURCE && value.kind() != NewValue.Kind.QUALITY)
                .toList());
    }

    private void addElement(Table<?> table, Element element) {
        if (!(element instanceof Node || element instanceof Link)) {
            Element counted = element instanceof ChangeSituation situation ? withoutQuality(situation) : element;
            add(table.key(), counted.withRemarks(Remarks.NONE));
            return;
        }
        add(element.getClass().getSimpleName(), element.id());
        for (Fields.Section section : Fields.sections(element)) {
            if (section.topic() != Fields.Topic.QUALITY && section.topic() != Fields.Topic.REMARKS) {
                for (Field<?> field : section.fields()) {
                    Object value = field.read(element);
                    if (value != null
                            && (field.isOptional() || !EMPTY.contains(value))
                            && field.dimension() != Dimension.COORDINATE
                            && !(field.type() instanceof ValueType.Text)) {
                        add(field.key(), value);
                    }
                }
            }
        }
    }

    private void add(String key, Object value) {
        String text = value instanceof Double number ? Double.toHexString(number) : value.toString();
        digest.update((key + '\0' + text + '\0').getBytes(StandardCharsets.UTF_8));
    }
}
