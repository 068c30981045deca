package org.waterloop.desktop.output;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.waterloop.desktop.dialog.Dialogs;
import org.waterloop.desktop.job.Job;
import org.waterloop.desktop.job.Jobs;
import org.waterloop.desktop.state.OpenProject;
import org.waterloop.desktop.text.Messages;
import org.waterloop.desktop.text.Terms;
import org.waterloop.figures.export.AlignedText;
import org.waterloop.figures.export.FileFormat;
import org.waterloop.figures.measure.Measure;
import org.waterloop.figures.measure.Measures;
import org.waterloop.figures.measure.Situation;
import org.waterloop.figures.number.Numerals;
import org.waterloop.figures.printable.Cell;
import org.waterloop.figures.printable.Heading;
import org.waterloop.figures.printable.Printable;
import org.waterloop.figures.printable.ResultColumn;
import org.waterloop.formats.results.OutputFiles;
import org.waterloop.formats.text.Disk;
import org.waterloop.formats.text.Endings;
import org.waterloop.model.Element;
import org.waterloop.model.LimitedOutput;
import org.waterloop.model.Options;
import org.waterloop.model.Table;
import org.waterloop.model.Times;
import org.waterloop.simulation.Progress;
import org.waterloop.simulation.Results;

/** Report > ASCII Output: a whole run in one text file, with a table of nodes and one of links for each time. */
record AsciiOutput(OpenProject project, Jobs jobs, Dialogs dialogs) {
    void save(Results results) {
        Path model = project.file().getValue().orElseThrow();
        Options options = project.model().getValue().options();
        OutputFiles outputs = new OutputFiles(project.workspace().orElseThrow().files());
        String title = Disk.nameOf(model)
                + project.scenario().getValue().map(name -> "  ·  " + name).orElse("");
        dialogs.chooseFileToSave(
                        Messages.get("output.asciiTitle"),
                        Optional.ofNullable(model.getParent()),
                        Endings.without(model) + FileFormat.TXT.ending(),
                        List.of(new Dialogs.FileKind(
                                Messages.get("printing.kind.TXT"), List.of("*" + FileFormat.TXT.ending()))))
                .ifPresent(file -> jobs.start(new Job<>(
                        Messages.get("printing.busy.export", Disk.nameOf(file)),
                        Job.Kind.CANCELLABLE,
                        progress -> {
                            outputs.claim(file);
                            outputs.text(file, out -> write(title, results, options, progress, out));
                            return file;
                        },
                        written -> {},
                        failure -> fail(file, failure))));
    }

    private void fail(Path file, Throwable failure) {
        if (!(failure instanceof CancellationException)) {
            dialogs.showFailure(Messages.get("printing.failed.export", Disk.nameOf(file)), failure);
        }
    }

    /** The options say which elements are written; they may be newer than the run. */
    private static void write(String title, Results results, Options options, Progress progress, Writer out)
            throws IOException {
        out.write(title + "\n");
        for (int period = 0; period < results.periodCount(); period++) {
            if (!progress.proceed((double) period / results.periodCount())) {
                throw new CancellationException();
            }
            Situation moment = Situation.of(results.model(), results, results.time(period));
            for (Table<?> table : List.<Table<?>>of(Table.NODES, Table.LINKS)) {
                Printable.Table snapshot = snapshot(moment, table, LimitedOutput.of(options, table));
                if (snapshot.rowCount() > 0) {
                    out.write("\n");
                    AlignedText.write(snapshot, Numerals.ofUser(), out);
                }
            }
        }
    }

    private static Printable.Table snapshot(Situation moment, Table<?> table, Predicate<String> wanted) {
        List<? extends Element> elements = moment.model().all(table);
        List<ResultColumn<Integer>> columns = new ArrayList<>();
        columns.add(
                ResultColumn.text(Terms.of("Name"), index -> elements.get(index).id()));
        for (Measure measure : Measures.results(table, moment)) {
            int decimals = measure.decimals(moment);
            Function<Integer, Cell> cell = index -> Cell.number(measure.read(moment, index), decimals);
            columns.add(new ResultColumn<>(Heading.right(Terms.heading(measure.attribute(), moment)), cell, cell));
        }
        return ResultColumn.table(
                Messages.get(
                        table.equals(Table.NODES) ? "output.nodesAt" : "output.linksAt", Times.format(moment.time())),
                "",
                columns,
                IntStream.range(0, elements.size())
                        .filter(index -> wanted.test(elements.get(index).id()))
                        .boxed()
                        .toList());
    }
}
