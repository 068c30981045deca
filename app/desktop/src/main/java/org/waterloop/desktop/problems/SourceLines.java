package org.waterloop.desktop.problems;

import org.waterloop.desktop.dialog.Dialogs;
import org.waterloop.desktop.job.Job;
import org.waterloop.desktop.job.Jobs;
import org.waterloop.desktop.state.OpenProject;
import org.waterloop.desktop.text.Messages;
import org.waterloop.desktop.viewer.TextView;
import org.waterloop.formats.text.Disk;
import org.waterloop.formats.text.Line;
import org.waterloop.formats.text.OwnFolder;
import org.waterloop.model.Problem;

/** Takes the user to the line of a file that a problem names. */
final class SourceLines {
    private final OpenProject project;
    private final Jobs jobs;
    private final Dialogs dialogs;

    SourceLines(OpenProject project, Jobs jobs, Dialogs dialogs) {
        this.project = project;
        this.jobs = jobs;
        this.dialogs = dialogs;
    }

    void show(Problem.Place place) {
        project.file()
                .getValue()
                .ifPresent(projectFile -> jobs.start(new Job<>(
                        "",
                        Job.Kind.QUIET,
                        progress -> new Disk()
                                        .read(OwnFolder.require(projectFile, projectFile.resolveSibling(place.file())))
                                        .lines()
                                        .stream()
                                        .map(Line::text)
                                        .toList(),
                        lines -> dialogs.show(place.toString(), new TextView(place.file(), lines).at(place.line())),
                        failure -> dialogs.showFailure(Messages.get("problems.unreadable", place.file()), failure))));
    }
}
