package org.waterloop.desktop.project;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.waterloop.desktop.dialog.Dialogs;
import org.waterloop.desktop.text.Messages;
import org.waterloop.formats.text.SafeFiles;
import org.waterloop.formats.text.WholeSave;
import org.waterloop.model.Problem;
import org.waterloop.model.ProblemException;
import org.waterloop.workspace.UserHome;

/** Opens the user's own copy of a sample. A fresh copy gets a folder with the next number, so none is ever overwritten. */
final class SampleCopies {
    private final UserHome home;
    private final FileWork work;
    private final Dialogs dialogs;
    private final Consumer<Path> opener;

    private enum Choice {
        OWN,
        FRESH,
        NEITHER
    }

    private record Latest(Path project, boolean used) {}

    SampleCopies(UserHome home, FileWork work, Dialogs dialogs, Consumer<Path> opener) {
        this.home = home;
        this.work = work;
        this.dialogs = dialogs;
        this.opener = opener;
    }

    void open(Sample sample) {
        run(sample, () -> latest(sample), latest -> {
            switch (latest.used() ? ask(sample, latest.project()) : Choice.OWN) {
                case OWN -> opener.accept(latest.project());
                case FRESH -> run(sample, () -> fresh(sample), opener);
                case NEITHER -> {}
            }
        });
    }

    private <T> void run(Sample sample, Supplier<T> job, Consumer<T> next) {
        String title = Messages.get(sample.titleKey());
        work.run(Messages.get("project.opening", title), Messages.get("project.openFailed", title), job, next);
    }

    private Choice ask(Sample sample, Path project) {
        return dialogs.ask(
                Messages.get("welcome.copyQuestion", Messages.get(sample.titleKey())),
                Messages.get("welcome.copyText", project.resolveSibling("")),
                List.of(
                        new Dialogs.Answer<>(Choice.OWN, Messages.get("welcome.ownCopy")),
                        new Dialogs.Answer<>(Choice.FRESH, Messages.get("welcome.freshCopy")),
                        new Dialogs.Answer<>(Choice.NEITHER, Messages.get("shell.cancel"))),
                Choice.NEITHER);
    }

    private Latest latest(Sample sample) {
        Path folder = folder(sample, Math.max(1, lastNumber(sample)));
        Path project = sample.projectIn(folder);
        if (!Files.exists(project)) {
            return new Latest(fresh(sample), false);
        }
        boolean untouched = sample.contentsIn(folder).entrySet().stream()
                .allMatch(file -> SafeFiles.holds(file.getKey(), file.getValue()));
        return new Latest(project, !untouched || home.keepsDataOf(project));
    }

    private Path fresh(Sample sample) {
        Path folder = folder(sample, lastNumber(sample) + 1);
        try {
            Files.createDirectories(home.samples());
            Files.createDirectory(folder);
        } catch (IOException failure) {
            throw new ProblemException(Problem.error("cannot be written: {0}", SafeFiles.cause(failure))
                    .at(new Problem.Place(folder.toString(), 0)));
        }
        WholeSave.withoutBackup(sample.projectIn(folder), sample.contentsIn(folder));
        return sample.projectIn(folder);
    }

    /** 0 without any copy. The user may have removed earlier ones. */
    private int lastNumber(Sample sample) {
        return Stream.ofNullable(home.samples().toFile().list())
                .flatMap(Stream::of)
                .filter(name -> name.matches(sample.id() + "(-[1-9]\\d{0,5})?"))
                .mapToInt(name -> name.equals(sample.id())
                        ? 1
                        : Integer.parseInt(name.substring(sample.id().length() + 1)))
                .max()
                .orElse(0);
    }

    private Path folder(Sample sample, int number) {
        return home.samples().resolve(sample.id() + (number == 1 ? "" : "-" + number));
    }
}
