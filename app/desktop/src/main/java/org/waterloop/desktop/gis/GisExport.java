package org.waterloop.desktop.gis;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import javafx.beans.value.ObservableValue;
import org.waterloop.desktop.dialog.Dialogs;
import org.waterloop.desktop.job.Jobs;
import org.waterloop.desktop.library.FileOutput;
import org.waterloop.desktop.state.OpenProject;
import org.waterloop.desktop.text.Messages;
import org.waterloop.figures.measure.Situation;
import org.waterloop.formats.gis.CoordinateSystem;
import org.waterloop.formats.gis.GeoJsonWriter;
import org.waterloop.formats.text.Disk;
import org.waterloop.formats.text.Endings;
import org.waterloop.model.Options;
import org.waterloop.model.Problem;
import org.waterloop.simulation.Snapshot;

/** Writes the network as GeoJSON, with the results that the window shows. */
record GisExport(OpenProject project, ObservableValue<Situation> situation, Jobs jobs, Dialogs dialogs) {
    private enum Choice {
        NAME,
        AS_DRAWN,
        CANCEL
    }

    void run() {
        if (system().isEmpty()) {
            Choice choice = dialogs.ask(
                    Messages.get("gis.export.question"),
                    Messages.get("gis.export.explanation"),
                    List.of(
                            new Dialogs.Answer<>(Choice.NAME, Messages.get("gis.export.name")),
                            new Dialogs.Answer<>(Choice.AS_DRAWN, Messages.get("gis.export.asDrawn")),
                            new Dialogs.Answer<>(Choice.CANCEL, Messages.get("gis.cancel"))),
                    Choice.CANCEL);
            if (choice == Choice.CANCEL
                    || (choice == Choice.NAME && !(SystemForm.ask(project, dialogs) && system().isPresent()))) {
                return;
            }
        }
        Optional<Path> source = project.file().getValue();
        String name = source.map(file -> Endings.without(file)).orElse("") + ".geojson";
        dialogs.chooseFileToSave(
                        Messages.get("gis.exportTitle"),
                        source.map(Path::getParent),
                        name,
                        List.of(new Dialogs.FileKind("GeoJSON", List.of("*.geojson"))))
                .ifPresent(this::write);
    }

    private Optional<CoordinateSystem> system() {
        return CoordinateSystem.find(project.model().getValue().options().get(Options.COORDINATE_SYSTEM));
    }

    private void write(Path file) {
        Situation shown = situation.getValue();
        CoordinateSystem system = system().orElse(null);
        AtomicLong unplaced = new AtomicLong();
        FileOutput.beside(project, jobs, dialogs)
                .write(
                        Messages.get("gis.exportTitle"),
                        file,
                        outputs -> {
                            Snapshot results = shown.wholeResults()
                                    .filter(run -> run.periodCount() > 0)
                                    .map(run -> run.snapshot(shown.period()))
                                    .orElse(null);
                            GeoJsonWriter writer = new GeoJsonWriter(shown.model(), results, system);
                            outputs.text(file, writer::write);
                            unplaced.set(writer.unplaced());
                        },
                        () -> {
                            if (unplaced.get() > 0) {
                                dialogs.showProblems(
                                        Messages.get("gis.written", Disk.nameOf(file)),
                                        List.of(Problem.notice(
                                                "{0}", Messages.get("gis.export.unplaced", unplaced.get()))));
                            }
                        });
    }
}
