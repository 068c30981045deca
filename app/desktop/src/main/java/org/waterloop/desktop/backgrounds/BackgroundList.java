package org.waterloop.desktop.backgrounds;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import org.waterloop.desktop.dialog.Dialogs;
import org.waterloop.desktop.job.Job;
import org.waterloop.desktop.job.Jobs;
import org.waterloop.desktop.library.Desk;
import org.waterloop.desktop.map.MapModel;
import org.waterloop.desktop.text.Messages;
import org.waterloop.figures.background.Loaded;
import org.waterloop.figures.background.Outlines;
import org.waterloop.figures.background.Pyramid;
import org.waterloop.figures.background.Underlay;
import org.waterloop.figures.geometry.Extent;
import org.waterloop.figures.map.PlacedPicture;
import org.waterloop.formats.background.BackgroundFiles;
import org.waterloop.formats.background.PictureFile;
import org.waterloop.formats.background.WorldFile;
import org.waterloop.formats.gis.FeatureFile;
import org.waterloop.formats.text.Disk;
import org.waterloop.formats.text.Endings;
import org.waterloop.model.Background;
import org.waterloop.model.Corners;
import org.waterloop.model.Drawing;
import org.waterloop.model.Problem;
import org.waterloop.model.ProblemException;
import org.waterloop.model.edit.Edit;

/** The backgrounds of the project from the bottom up, the chosen one, and what can be done with it. */
final class BackgroundList {
    /** Enough to learn the size of a picture, and that all of it can be read. */
    private static final long TRIAL_PIXELS = 10_000;

    private final Desk desk;
    private final MapModel map;
    private final BackgroundLoading loading;
    private final Jobs jobs;
    private final Dialogs dialogs;
    private final ObjectProperty<Page> page = new SimpleObjectProperty<>(new Page(List.of(), -1, Optional.empty()));

    /** With what was read of the chosen one; the index is -1 if there are none. */
    record Page(List<Background> all, int index, Optional<Loaded> loaded) {
        Optional<Background> chosen() {
            return index < 0 ? Optional.empty() : Optional.of(all.get(index));
        }

        Optional<PlacedPicture> picture() {
            return chosen().orElse(null) instanceof Background.Picture picture
                            && loaded.orElse(null) instanceof Pyramid pixels
                    ? Optional.of(new PlacedPicture(picture, pixels))
                    : Optional.empty();
        }
    }

    /** A file that is now in the project's folder, and what the user should know of it. */
    private record Arrival(Background background, List<Problem> problems) {}

    BackgroundList(Desk desk, MapModel map, BackgroundLoading loading, Jobs jobs, Dialogs dialogs) {
        this.desk = desk;
        this.map = map;
        this.loading = loading;
        this.jobs = jobs;
        this.dialogs = dialogs;
        desk.models().subscribe(model -> choose(page.get().index()));
        map.underlay().subscribe(() -> choose(page.get().index()));
    }

    Desk desk() {
        return desk;
    }

    ObservableValue<Page> page() {
        return page;
    }

    void choose(int wanted) {
        Underlay underlay = map.underlay().get();
        List<Background> all = underlay.backgrounds(map.shape().after(desk.model()));
        int index = wanted < 0 || wanted >= all.size() ? all.size() - 1 : wanted;
        page.set(new Page(all, index, index < 0 ? Optional.empty() : underlay.of(all.get(index), desk.model())));
    }

    /** Asks for a file, and puts it on top of its kind. A picture without a world file comes to lie in the view. */
    void add() {
        Path project = projectFile();
        Extent view = map.camera().viewport().getValue().extent(0);
        List<Dialogs.FileKind> kinds = List.of(
                kind(
                        "backgrounds.kind.all",
                        Stream.concat(BackgroundFiles.PICTURES.stream(), BackgroundFiles.VECTORS.stream())),
                kind("backgrounds.kind.pictures", BackgroundFiles.PICTURES.stream()),
                kind("backgrounds.kind.vectors", BackgroundFiles.VECTORS.stream()));
        dialogs.chooseFileToOpen(Messages.get("backgrounds.step.add"), Optional.ofNullable(project.getParent()), kinds)
                .ifPresent(chosen -> jobs.start(new Job<Arrival>(
                        Messages.get("backgrounds.reading"),
                        Job.Kind.AWAITED,
                        progress -> bringIn(project, chosen, view),
                        arrival -> {
                            if (desk.project().file().getValue().equals(Optional.of(project))) {
                                welcome(arrival);
                            }
                        },
                        failure -> dialogs.showFailure(Messages.get("backgrounds.notAdded"), failure))));
    }

    private static Dialogs.FileKind kind(String key, Stream<String> endings) {
        return new Dialogs.FileKind(
                Messages.get(key),
                endings.flatMap(ending -> Stream.of("*." + ending, "*." + ending.toUpperCase(Locale.ROOT)))
                        .toList());
    }

    /** Reads the file first, so that a bad one is not copied. */
    private static Arrival bringIn(Path project, Path chosen, Extent view) {
        if (BackgroundFiles.VECTORS.contains(Endings.of(chosen))) {
            List<Problem> problems = FeatureFile.read(chosen).problems();
            return new Arrival(Background.Vectors.of(BackgroundFiles.bringIn(project, chosen)), problems);
        }
        if (!BackgroundFiles.PICTURES.contains(Endings.of(chosen))) {
            throw Desk.refusal("backgrounds.wrongEnding", Disk.nameOf(chosen));
        }
        PictureFile picture = PictureFile.read(chosen, TRIAL_PIXELS);
        Corners corners = new Pyramid(picture).fittedIn(view);
        List<Problem> problems = List.of();
        try {
            corners = WorldFile.beside(chosen)
                    .map(world -> WorldFile.read(world, picture.width(), picture.height()))
                    .orElse(corners);
        } catch (ProblemException unusable) {
            problems = unusable.problems();
        }
        return new Arrival(Background.Picture.of(BackgroundFiles.bringIn(project, chosen), corners), problems);
    }

    private void welcome(Arrival arrival) {
        List<Background> all = new ArrayList<>(page.get().all());
        int place = all.size();
        // A picture would cover the lines of GIS files.
        while (arrival.background() instanceof Background.Picture
                && place > 0
                && all.get(place - 1) instanceof Background.Vectors) {
            place--;
        }
        all.add(place, arrival.background());
        if (desk.apply(Messages.get("backgrounds.step.add"), setting(all))) {
            choose(place);
        }
        if (!arrival.problems().isEmpty()) {
            dialogs.showProblems(Messages.get("backgrounds.addedBut"), arrival.problems());
        }
    }

    /** The file stays, for undo. */
    void remove() {
        page.get().chosen().ifPresent(chosen -> {
            List<Background> all = new ArrayList<>(page.get().all());
            all.remove(page.get().index());
            Drawing drawing = desk.model().drawing().withBackgrounds(all);
            Drawing.Backdrop old = drawing.backdrop();
            desk.apply(
                    Messages.get("backgrounds.step.remove"),
                    new Edit.SetDrawing(
                            old.file().equals(chosen.file())
                                    ? drawing.withBackdrop(new Drawing.Backdrop(
                                            "", old.lowerLeft(), old.upperRight(), old.offset(), old.units()))
                                    : drawing));
        });
    }

    /** By 1 towards the top, or by -1. */
    void move(int places) {
        List<Background> all = new ArrayList<>(page.get().all());
        int from = page.get().index();
        if (from >= 0 && from + places >= 0 && from + places < all.size()) {
            Collections.swap(all, from, from + places);
            if (desk.apply(Messages.get("backgrounds.step.order"), setting(all))) {
                choose(from + places);
            }
        }
    }

    /** The edit that puts this in the place of the chosen one. */
    Edit replacing(Background changed) {
        List<Background> all = new ArrayList<>(page.get().all());
        all.set(page.get().index(), changed);
        return setting(all);
    }

    private Edit setting(List<Background> all) {
        return new Edit.SetDrawing(desk.model().drawing().withBackgrounds(all));
    }

    boolean place(Corners corners) {
        return page.get().chosen().orElse(null) instanceof Background.Picture picture
                && desk.apply(Messages.get("backgrounds.step.place"), replacing(picture.withCorners(corners)));
    }

    void restyle(UnaryOperator<Background.Vectors> change) {
        if (page.get().chosen().orElse(null) instanceof Background.Vectors vectors) {
            desk.apply(Messages.get("backgrounds.step.style"), replacing(change.apply(vectors)));
        }
    }

    void fitInView() {
        page.get()
                .picture()
                .ifPresent(placed -> place(placed.pixels()
                        .fittedIn(map.camera().viewport().getValue().extent(0))));
    }

    void showOnMap() {
        Page now = page.get();
        if (now.chosen().orElse(null) instanceof Background.Picture picture) {
            Extent.around(picture.corners().allFour()).ifPresent(map.camera()::show);
        } else if (now.loaded().orElse(null) instanceof Outlines outlines) {
            outlines.extent().ifPresent(map.camera()::show);
        }
    }

    void readAgain() {
        loading.readAgain();
    }

    void readWorldFile() {
        page.get()
                .picture()
                .ifPresent(placed -> dialogs.chooseFileToOpen(
                                Messages.get("backgrounds.worldFile"),
                                Optional.ofNullable(projectFile().getParent()),
                                List.of(kind("backgrounds.worldFile", Stream.of("*w", "wld"))))
                        .ifPresent(file -> jobs.start(new Job<Corners>(
                                "",
                                Job.Kind.QUIET,
                                progress -> WorldFile.read(
                                        file,
                                        placed.pixels().width(),
                                        placed.pixels().height()),
                                corners -> page.get()
                                        .picture()
                                        .filter(placed::equals)
                                        .ifPresent(same -> place(corners)),
                                failure -> dialogs.showFailure(Messages.get("backgrounds.notPlaced"), failure)))));
    }

    void writeWorldFile() {
        page.get()
                .picture()
                .ifPresent(placed -> desk.attempt(() -> {
                    Path picture = BackgroundFiles.locate(
                            projectFile(), placed.picture().file());
                    String name = WorldFile.nameFor(picture);
                    dialogs.chooseFileToSave(
                                    Messages.get("backgrounds.worldFile"),
                                    Optional.ofNullable(picture.getParent()),
                                    name,
                                    List.of(kind("backgrounds.worldFile", Stream.of(Endings.of(Path.of(name)), "wld"))))
                            .ifPresent(file -> WorldFile.write(
                                    file,
                                    placed.picture().corners(),
                                    placed.pixels().width(),
                                    placed.pixels().height()));
                }));
    }

    private Path projectFile() {
        return desk.project().file().getValue().orElseThrow();
    }
}
