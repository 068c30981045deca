package org.waterloop.desktop.printing;

import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.time.format.FormatStyle;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import javafx.beans.property.SimpleStringProperty;
import javafx.scene.Node;
import org.waterloop.desktop.dialog.Dialogs;
import org.waterloop.desktop.job.Job;
import org.waterloop.desktop.job.Jobs;
import org.waterloop.desktop.state.OpenProject;
import org.waterloop.desktop.text.Messages;
import org.waterloop.figures.export.FileFormat;
import org.waterloop.figures.export.Pdf;
import org.waterloop.figures.export.Printout;
import org.waterloop.figures.number.Numerals;
import org.waterloop.figures.paper.PageSetup;
import org.waterloop.figures.paper.Pages;
import org.waterloop.figures.printable.Printable;
import org.waterloop.formats.results.OutputFiles;
import org.waterloop.model.ProblemException;
import org.waterloop.simulation.Progress;
import org.waterloop.workspace.Workspace;
import org.waterloop.workspace.settings.Settings;

/** Asks how and where to print or export, and then does it in the background. */
record Printing(
        OpenProject project, Settings settings, Supplier<List<Destination>> printers, Jobs jobs, Dialogs dialogs) {
    void setUp() {
        SetupChoices setup = new SetupChoices(settings, printers, jobs);
        if (dialogs.fillIn(
                Messages.get("printing.setupTitle"),
                () -> new PrintForm(setup),
                new SimpleStringProperty(Messages.get("printing.keep")),
                setup.searching.not())) {
            remember(setup::remember);
        }
    }

    void print(Printable content) {
        ask(content, PrintForm::new);
    }

    void preview(Printable content) {
        ask(content, order -> new PreviewView(order, jobs));
    }

    private void ask(Printable content, Function<PrintOrder, Node> form) {
        SetupChoices setup = new SetupChoices(settings, printers, jobs);
        PrintOrder order = new PrintOrder(setup, layout(content), jobs);
        if (dialogs.fillIn(
                Messages.get("printing.printTitle", content.title()),
                () -> form.apply(order),
                setup.destination.map(
                        to -> Messages.get(to.printer().isPresent() ? "printing.toPrinter" : "printing.toPdf")),
                order.ready)) {
            remember(setup::remember);
            order.printout.get().ifPresent(printout -> send(printout, setup.destination.get()));
        }
    }

    void send(Printout printout, Destination destination) {
        String title = printout.pages().title();
        destination
                .printer()
                .ifPresentOrElse(
                        printer -> start("print", title, progress -> printout.sendTo(printer, progress)),
                        () -> choose(title, List.of(FileFormat.PDF))
                                .ifPresent(file -> write(file, progress -> {
                                    FileFormat.of(file, List.of(FileFormat.PDF));
                                    return out -> Pdf.write(printout.pages(), printout.range(), progress, out);
                                })));
    }

    void export(Printable content) {
        List<FileFormat> formats = FileFormat.suiting(content);
        PageSetup setup = settings.get(PrintSettings.PAGE);
        Function<PageSetup, Pages> layout = layout(content);
        choose(content.title(), formats)
                .ifPresent(file -> write(file, progress -> {
                    FileFormat format = FileFormat.of(file, formats);
                    return out -> format.write(content, () -> layout.apply(setup), progress, out);
                }));
    }

    private Function<PageSetup, Pages> layout(Printable content) {
        String printed = DateTimeFormatter.ofLocalizedDateTime(FormatStyle.MEDIUM, FormatStyle.SHORT)
                .format(LocalDateTime.now(ZoneId.systemDefault()));
        String footer = project.file()
                        .getValue()
                        .map(file -> file.getFileName() + "  ·  ")
                        .orElse("")
                + printed;
        return setup -> new Pages(content, setup, footer, Numerals.ofUser());
    }

    private Optional<Path> choose(String title, List<FileFormat> formats) {
        Optional<Path> folder = settings.get(PrintSettings.EXPORT_FOLDER).stream()
                .findFirst()
                .or(() -> project.file().getValue().map(Path::getParent));
        List<Dialogs.FileKind> kinds = formats.stream()
                .map(format ->
                        new Dialogs.FileKind(Messages.get("printing.kind." + format), List.of("*" + format.ending())))
                .toList();
        // Without a dot, the name gets the ending of the kind that the user picks.
        String name = title.replaceAll("[^\\p{L}\\p{N}_,()-]+", " ").strip();
        Optional<Path> file =
                dialogs.chooseFileToSave(Messages.get("printing.exportTitle", title), folder, name, kinds);
        file.map(Path::getParent)
                .ifPresent(chosen -> remember(() -> settings.set(PrintSettings.EXPORT_FOLDER, List.of(chosen))));
        return file;
    }

    private void write(Path file, Function<Progress, OutputFiles.Bytes> content) {
        OutputFiles files =
                new OutputFiles(project.workspace().map(Workspace::files).orElse(List.of()));
        start("export", String.valueOf(file.getFileName()), progress -> {
            OutputFiles.Bytes bytes = content.apply(progress);
            files.claim(file);
            files.bytes(file, bytes);
        });
    }

    private void start(String what, String name, Consumer<Progress> work) {
        jobs.start(new Job<>(
                Messages.get("printing.busy." + what, name),
                Job.Kind.CANCELLABLE,
                progress -> {
                    work.accept(progress);
                    return name;
                },
                done -> {},
                failure -> {
                    if (!(failure instanceof CancellationException)) {
                        dialogs.showFailure(Messages.get("printing.failed." + what, name), failure);
                    }
                }));
    }

    /** Settings that cannot be kept are no reason not to print. */
    private void remember(Runnable change) {
        try {
            change.run();
        } catch (ProblemException refusal) {
            dialogs.showFailure(Messages.get("printing.notRemembered"), refusal);
        }
    }
}
