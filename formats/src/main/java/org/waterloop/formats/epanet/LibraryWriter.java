package org.waterloop.formats.epanet;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.waterloop.formats.grammar.StandIns;
import org.waterloop.formats.sections.Block;
import org.waterloop.formats.sections.Draft;
import org.waterloop.formats.sections.Entry;
import org.waterloop.formats.sections.Phrase;
import org.waterloop.formats.sections.Row;
import org.waterloop.formats.text.Words;
import org.waterloop.model.Curve;
import org.waterloop.model.ElementId;
import org.waterloop.model.Link;
import org.waterloop.model.Model;
import org.waterloop.model.Node;
import org.waterloop.model.Pattern;
import org.waterloop.model.Point;
import org.waterloop.model.Problem;
import org.waterloop.model.Table;
import org.waterloop.model.Units;
import org.waterloop.model.field.LinkFields;
import org.waterloop.model.field.NodeFields;

/** Gathers the patterns and curves of all tables into the two lists of an .inp file; see {@link Library}. */
final class LibraryWriter {
    private final Units units;
    private final Set<ElementId> used = new HashSet<>();
    private final Map<String, Pattern> patterns = new LinkedHashMap<>();
    private final Map<String, Entry> curves = new LinkedHashMap<>();
    private final List<Problem> clashes = new ArrayList<>();

    LibraryWriter(Model model, Units units) {
        this.units = units;
        model.nodes().forEach(this::noteUses);
        model.links().forEach(this::noteUses);
        model.all(Table.PATTERNS).forEach(pattern -> patterns.put(pattern.id(), pattern));
        for (Pattern pattern : model.all(Table.QUALITY_PATTERNS)) {
            ElementId id = new ElementId(Table.QUALITY_PATTERNS, pattern.id());
            Pattern namesake = used.contains(id) ? patterns.putIfAbsent(pattern.id(), pattern) : null;
            if (namesake != null && !namesake.factors().equals(pattern.factors())) {
                clash(id, Table.PATTERNS);
            }
        }
        Map<String, CurveUse> owners = new HashMap<>();
        for (CurveUse use : CurveUse.ALL) {
            model.all(use.table()).forEach(curve -> add(curve, use, owners));
        }
    }

    private void noteUses(Node node) {
        use(Table.QUALITY_PATTERNS, NodeFields.SOURCE_PATTERN.read(node));
        use(Table.VOLUME_CURVES, NodeFields.VOLUME_CURVE.read(node));
    }

    private void noteUses(Link link) {
        use(Table.PUMP_CURVES, LinkFields.PUMP_CURVE.read(link));
        use(Table.EFFICIENCY_CURVES, LinkFields.EFFICIENCY_CURVE.read(link));
        use(Table.LOSS_CURVES, LinkFields.LOSS_CURVE.read(link));
        use(Table.OPENING_CURVES, LinkFields.OPENING_CURVE.read(link));
    }

    private void use(Table<?> table, @Nullable String name) {
        if (name != null) {
            used.add(new ElementId(table, name));
        }
    }

    private boolean isUsed(String name, CurveUse use) {
        return used.contains(new ElementId(use.table(), name));
    }

    /** Of namesakes, one that is in use is written; the others are left to the companion file. */
    private void add(Curve curve, CurveUse use, Map<String, CurveUse> owners) {
        String name = curve.id();
        CurveUse owner = owners.get(name);
        Entry entry = entry(curve, use);
        if (owner == null || (isUsed(name, use) && !isUsed(name, owner))) {
            owners.put(name, use);
            curves.remove(name);
            curves.put(name, entry);
        } else if (isUsed(name, use)
                && !entry.phrases()
                        .equals(Objects.requireNonNull(curves.get(name)).phrases())) {
            clash(new ElementId(use.table(), name), owner.table());
        }
    }

    /** Nothing else tells what an unused curve is for, so its first line does. */
    private Entry entry(Curve curve, CurveUse use) {
        List<Phrase> phrases = new ArrayList<>();
        for (Point point : StandIns.points(curve.shape())) {
            Phrase phrase = Phrase.of(Words.quote(curve.id()))
                    .and(units, use.x(), point.x())
                    .and(units, use.y(), point.y());
            phrases.add(phrases.isEmpty() && !isUsed(curve.id(), use) ? phrase.and(Words.fold(use.keyword())) : phrase);
        }
        return Entry.declaring(curve, phrases);
    }

    private void clash(ElementId id, Table<?> other) {
        clashes.add(Problem.error(
                        "{0} cannot be stored: it differs from {1}, and an .inp file has one list for both; rename either",
                        id, new ElementId(other, id.name()))
                .about(id));
    }

    List<Problem> clashes() {
        return clashes;
    }

    List<Block> blocks(Draft present) {
        Map<String, List<Row>> rows = present.claims("PATTERNS");
        return List.of(
                Block.ordered(
                        "PATTERNS",
                        patterns.values().stream()
                                .map(pattern -> Entry.declaring(
                                        pattern,
                                        Words.quote(pattern.id()),
                                        rows.getOrDefault(pattern.id(), List.of())))),
                Block.ordered("CURVES", curves.values().stream()));
    }
}
