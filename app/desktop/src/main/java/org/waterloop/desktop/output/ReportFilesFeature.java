package org.waterloop.desktop.output;

import java.util.Optional;
import javafx.beans.value.ObservableValue;
import org.waterloop.desktop.command.Command;
import org.waterloop.desktop.command.Commands;
import org.waterloop.desktop.command.MainMenu;
import org.waterloop.desktop.dialog.Dialogs;
import org.waterloop.desktop.job.Jobs;
import org.waterloop.desktop.state.OpenProject;
import org.waterloop.desktop.state.Outcome;
import org.waterloop.desktop.state.Selection;
import org.waterloop.desktop.text.Terms;
import org.waterloop.figures.measure.Situation;
import org.waterloop.model.Options;
import org.waterloop.simulation.Results;

/** Report > ASCII Output, and Limited Output, which chooses its rows. */
public final class ReportFilesFeature {
    private ReportFilesFeature() {}

    public static void install(
            Commands commands, OpenProject project, Outcome outcome, Selection selection, Jobs jobs, Dialogs dialogs) {
        AsciiOutput ascii = new AsciiOutput(project, jobs, dialogs);
        ObservableValue<Optional<Results>> results = outcome.situation().map(Situation::results);
        commands.add(new Command(
                        "output.ascii",
                        MainMenu.REPORT,
                        115,
                        () -> results.getValue().ifPresent(ascii::save))
                .enabledWhen(results.map(Optional::isPresent)));
        commands.add(new Command(
                        "output.limited",
                        MainMenu.REPORT,
                        120,
                        () -> dialogs.show(
                                Terms.label(Options.LIMITED_OUTPUT), new LimitedOutputView(project, selection)))
                .enabledWhen(project.isEditable()));
    }
}
