package org.waterloop.desktop.demands;

import java.util.List;
import org.waterloop.desktop.text.Messages;
import org.waterloop.formats.demand.Allocation;
import org.waterloop.model.Dimension;
import org.waterloop.model.Groups;
import org.waterloop.model.Model;
import org.waterloop.model.Unit;
import org.waterloop.model.Units;
import org.waterloop.model.edit.Edit;
import org.waterloop.model.rework.DemandPoints;

/**
 * What an import would do to a model. It is a class, so that a new one always counts as a change, and none has its rows compared.
 */
final class Preview {
    private final Model model;
    private final Allocation allocation;
    private final Edit edit;
    private final int placed;
    private final String summary;
    private final String flaw;

    private Preview(Model model, Allocation allocation, Edit edit, String summary, String flaw) {
        this.model = model;
        this.allocation = allocation;
        this.edit = edit;
        this.placed = allocation.placed().size();
        this.summary = summary;
        this.flaw = flaw;
    }

    /** Without a file, or for one that cannot be taken as it is. */
    static Preview none(Model model, String flaw) {
        return new Preview(model, new Allocation(Unit.NONE, List.of()), new Edit.Batch(List.of()), "", flaw);
    }

    static Preview of(Model model, Allocation allocation, DemandPoints.Old old, boolean separate) {
        Edit edit = allocation.edit(model, old, separate);
        Unit flow = Units.of(model.options()).unit(Dimension.FLOW);
        int refused = allocation.refused().size();
        String summary = Messages.get(
                "demands.summary",
                Messages.count("demands.point", allocation.placed().size()),
                Flows.withUnit(allocation.total(), flow),
                Flows.number(Groups.of(model).total(), flow),
                Flows.withUnit(Groups.of(edit.applyTo(model)).total(), flow));
        return new Preview(
                model, allocation, edit, summary, refused == 0 ? "" : Messages.count("demands.refused", refused));
    }

    /** As it was before the import. */
    Model model() {
        return model;
    }

    Allocation allocation() {
        return allocation;
    }

    Edit edit() {
        return edit;
    }

    int placed() {
        return placed;
    }

    String summary() {
        return summary;
    }

    /** Empty if every row found its place. */
    String flaw() {
        return flaw;
    }
}
