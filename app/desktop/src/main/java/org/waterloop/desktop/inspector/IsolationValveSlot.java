package org.waterloop.desktop.inspector;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.waterloop.desktop.editor.Slot;
import org.waterloop.desktop.text.Messages;
import org.waterloop.formats.text.Words;
import org.waterloop.model.ElementId;
import org.waterloop.model.IsolationValve;
import org.waterloop.model.Link;
import org.waterloop.model.Message;
import org.waterloop.model.Model;
import org.waterloop.model.Table;
import org.waterloop.model.ValueType;
import org.waterloop.model.edit.Edit;
import org.waterloop.model.rework.Valving;

/**
 * The name of the isolation valve at one end of a link. Typing one places a valve, and emptying it takes the valve away.
 *
 * @param present the valve that is there now
 */
record IsolationValveSlot(IsolationValve.Seat seat, String node, Optional<IsolationValve> present)
        implements Slot<String> {
    static List<IsolationValveSlot> of(Link link, Model model) {
        return Stream.of(IsolationValve.End.values())
                .map(end -> new IsolationValve.Seat(link.id(), end))
                .map(seat -> new IsolationValveSlot(seat, seat.end().nodeOf(link), Valving.at(model, seat)))
                .toList();
    }

    @Override
    public String key() {
        return "valve_at_" + seat.end().name().toLowerCase(Locale.ROOT);
    }

    @Override
    public String label() {
        return Messages.get("inspector.valveAt", node);
    }

    @Override
    public ValueType<String> type() {
        return new ValueType.Text(false);
    }

    @Override
    public boolean isOptional() {
        return true;
    }

    @Override
    public Optional<String> read(Model model) {
        return Valving.at(model, seat).map(IsolationValve::id);
    }

    @Override
    public Optional<Message> objection(String name, Model model) {
        if (model.isolationValves()
                .find(name.strip())
                .filter(other -> !other.seat().equals(seat))
                .isPresent()) {
            return Optional.of(Message.of("{0}", Messages.get("inspector.valveNameTaken", name.strip())));
        }
        return Words.canBeWord(name.strip())
                ? Optional.empty()
                : Optional.of(Message.of(
                        "{0} cannot be stored: a name cannot hold a tab or a line break, nor a quote mark at its start or with a space",
                        name));
    }

    @Override
    public Edit edit(Optional<String> name) {
        if (present.isEmpty()) {
            return new Edit.Add(
                    Table.ISOLATION_VALVES,
                    IsolationValve.of(name.orElseThrow().strip(), seat.link(), seat.end()),
                    Edit.Add.LAST);
        }
        ElementId valve = Valving.idOf(present.get());
        return name.isEmpty()
                ? new Edit.Remove(valve)
                : new Edit.Rename(valve, name.get().strip());
    }

    @Override
    public String stepName() {
        return Messages.get("inspector.valveStep", seat.link(), node);
    }
}
