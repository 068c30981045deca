package org.waterloop.desktop.options;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.waterloop.desktop.editor.Slot;
import org.waterloop.desktop.state.OpenProject;
import org.waterloop.desktop.text.Messages;
import org.waterloop.model.ElementId;
import org.waterloop.model.Options;
import org.waterloop.model.Problem;
import org.waterloop.model.ProblemException;
import org.waterloop.model.ReportContent;
import org.waterloop.model.Table;
import org.waterloop.model.ValueType;
import org.waterloop.model.edit.Edit;

/** Which nodes and links the tables of the text report hold. */
final class ReportSlots {
    private final OpenProject project;

    ReportSlots(OpenProject project) {
        this.project = project;
    }

    List<Page.Line> lines() {
        return List.of(
                Page.Line.always(slot(
                        "options.report.allNodes",
                        new ValueType.Flag(),
                        ReportContent::allNodes,
                        ReportContent::withAllNodes)),
                new Page.Line(
                        names("options.report.nodes", Table.NODES, ReportContent::nodes, ReportContent::withNodes),
                        options -> !options.get(Options.REPORT_CONTENT).allNodes()),
                Page.Line.always(slot(
                        "options.report.allLinks",
                        new ValueType.Flag(),
                        ReportContent::allLinks,
                        ReportContent::withAllLinks)),
                new Page.Line(
                        names("options.report.links", Table.LINKS, ReportContent::links, ReportContent::withLinks),
                        options -> !options.get(Options.REPORT_CONTENT).allLinks()));
    }

    private Slot<String> names(
            String key,
            Table<?> table,
            Function<ReportContent, List<String>> reader,
            BiFunction<ReportContent, List<String>, ReportContent> writer) {
        return slot(
                key,
                new ValueType.Text(true),
                content -> String.join("\n", reader.apply(content)),
                (content, text) -> writer.apply(content, existing(table, text)));
    }

    private List<String> existing(Table<?> table, String text) {
        List<String> names = text.lines()
                .map(String::strip)
                .filter(name -> !name.isEmpty())
                .distinct()
                .toList();
        for (String name : names) {
            if (!project.model().getValue().all(table).has(name)) {
                throw new ProblemException(Problem.error("{0} does not exist", new ElementId(table, name)));
            }
        }
        return names;
    }

    private <V> Slot<V> slot(
            String key,
            ValueType<V> type,
            Function<ReportContent, V> reader,
            BiFunction<ReportContent, V, ReportContent> writer) {
        return new DerivedSlot<>(
                key.replace('.', '_'),
                Messages.get(key),
                type,
                options -> reader.apply(options.get(Options.REPORT_CONTENT)),
                value -> new Edit.SetOption<>(
                        Options.REPORT_CONTENT,
                        writer.apply(project.model().getValue().options().get(Options.REPORT_CONTENT), value)));
    }
}
