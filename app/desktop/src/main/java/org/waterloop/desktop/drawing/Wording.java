package org.waterloop.desktop.drawing;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.waterloop.desktop.text.Messages;
import org.waterloop.model.ElementId;
import org.waterloop.model.Table;
import org.waterloop.model.rework.Removal;

/** Puts groups of elements, and what was done to them, into words. */
final class Wording {
    private Wording() {}

    /** The name of one, or how many nodes and links there are. */
    static String elements(Collection<ElementId> elements) {
        if (elements.size() == 1) {
            return elements.iterator().next().name();
        }
        int nodes = (int) elements.stream()
                .filter(element -> element.table().equals(Table.NODES))
                .count();
        List<String> parts = new ArrayList<>();
        if (nodes > 0) {
            parts.add(Messages.count("drawing.nodes", nodes));
        }
        if (nodes < elements.size()) {
            parts.add(Messages.count("drawing.links", elements.size() - nodes));
        }
        return String.join(", ", parts);
    }

    static String of(Removal removal) {
        List<String> removed = new ArrayList<>();
        List<String> sentences = new ArrayList<>();
        removal.counts().forEach((effect, count) -> {
            switch (effect) {
                case NODE_REMOVED -> removed.add(Messages.count("drawing.nodes", count));
                case LINK_REMOVED -> removed.add(Messages.count("drawing.links", count));
                case ISOLATION_VALVE_REMOVED -> removed.add(Messages.count("drawing.isolationValves", count));
                case CONTROL_REMOVED -> removed.add(Messages.count("drawing.controls", count));
                case RULE_REMOVED -> removed.add(Messages.count("drawing.rules", count));
                case REPORT_ENTRY_REMOVED -> removed.add(Messages.count("drawing.reportEntries", count));
                case RULE_SHORTENED -> sentences.add(Messages.count("drawing.rulesShortened", count));
                case SITUATION_SHORTENED -> sentences.add(Messages.count("drawing.situationsShortened", count));
                case LABEL_LOOSENED -> sentences.add(Messages.count("drawing.labelsLoosened", count));
                case TRACE_ENDED -> sentences.add(Messages.get("drawing.traceEnded"));
            }
        });
        sentences.add(0, Messages.get("drawing.removed", String.join(", ", removed)));
        return String.join(" ", sentences);
    }
}
