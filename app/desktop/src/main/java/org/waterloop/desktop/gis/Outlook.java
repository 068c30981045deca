package org.waterloop.desktop.gis;

import java.util.List;
import java.util.Objects;
import org.waterloop.desktop.text.Messages;
import org.waterloop.figures.geometry.NetworkShape;
import org.waterloop.figures.number.Numerals;
import org.waterloop.formats.gis.network.NetworkImport;
import org.waterloop.model.Dimension;
import org.waterloop.model.Model;
import org.waterloop.model.Unit;
import org.waterloop.model.Units;
import org.waterloop.model.edit.Edit;

/** What an import would give. It is a class, so that a new one always counts as a change, and none is compared with another. */
final class Outlook {
    static final NetworkImport NOTHING = new NetworkImport(new Edit.Batch(List.of()), 0, 0, 0, null, List.of());

    final Model before;
    final NetworkImport result;
    final NetworkShape shape;
    /** Why there is no result; empty if there is one, or if there are no files yet. */
    final String flaw;

    Outlook(Model before, NetworkImport result, String flaw) {
        this.before = before;
        this.result = result;
        this.shape = new NetworkShape(result.edit().applyTo(before));
        this.flaw = flaw;
    }

    static Outlook none(String flaw) {
        return new Outlook(Model.empty(), NOTHING, flaw);
    }

    String summary() {
        if (result.isEmpty()) {
            return result.notes().isEmpty() ? "" : Messages.get("gis.nothingNew");
        }
        Unit unit = Units.of(before.options()).unit(Dimension.LENGTH);
        return Messages.get(
                "gis.summary",
                Messages.count("gis.pipe", result.pipes()),
                Numerals.ofUser().fixed(unit.fromModel(result.length()), 0) + " " + unit.symbol(),
                Messages.count("gis.node", result.nodes()),
                Objects.toString(result.system(), Messages.get("gis.noSystem")));
    }
}
