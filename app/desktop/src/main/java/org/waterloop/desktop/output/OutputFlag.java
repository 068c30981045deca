package org.waterloop.desktop.output;

import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.waterloop.desktop.editor.Slot;
import org.waterloop.desktop.state.OpenProject;
import org.waterloop.desktop.text.Messages;
import org.waterloop.model.ElementId;
import org.waterloop.model.Model;
import org.waterloop.model.Options;
import org.waterloop.model.ReportContent;
import org.waterloop.model.Table;
import org.waterloop.model.ValueType;
import org.waterloop.model.edit.Edit;

/** The output flag of some nodes and links; empty follows the default. */
record OutputFlag(OpenProject project, Set<ElementId> elements) implements Slot<OutputFlag.Flag> {
    /** Whether an element is written. */
    enum Flag {
        YES,
        NO
    }

    @Override
    public String key() {
        return "output_flag";
    }

    @Override
    public String label() {
        return Messages.get("output.flag", Messages.count("editor.elements", elements.size()));
    }

    @Override
    public ValueType<Flag> type() {
        return ValueType.Choice.of(Flag.class);
    }

    @Override
    public boolean isOptional() {
        return true;
    }

    @Override
    public Optional<Flag> read(Model model) {
        return Stream.of(Flag.values())
                .filter(flag -> flagged(model, flag) == elements.size())
                .findFirst();
    }

    @Override
    public boolean isMixed(Model model) {
        return read(model).isEmpty() && flagged(model, Flag.YES) + flagged(model, Flag.NO) > 0;
    }

    private long flagged(Model model, Flag flag) {
        ReportContent content = model.options().get(Options.REPORT_CONTENT);
        return Stream.<Table<?>>of(Table.NODES, Table.LINKS)
                .flatMap(table ->
                        content.flagged(table, flag == Flag.YES).stream().map(name -> new ElementId(table, name)))
                .distinct()
                .filter(elements::contains)
                .count();
    }

    @Override
    public Edit edit(Optional<Flag> value) {
        ReportContent content = project.model().getValue().options().get(Options.REPORT_CONTENT);
        return new Edit.SetOption<>(
                Options.REPORT_CONTENT,
                content.withFlag(elements, value.map(Flag.YES::equals).orElse(null)));
    }

    @Override
    public String stepName() {
        return label();
    }
}
