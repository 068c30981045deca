package org.waterloop.desktop.macro;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.waterloop.desktop.dialog.Dialogs;
import org.waterloop.desktop.job.Job;
import org.waterloop.desktop.job.Jobs;
import org.waterloop.desktop.map.ColourCoding;
import org.waterloop.desktop.map.MapModel;
import org.waterloop.desktop.text.Messages;
import org.waterloop.figures.colouring.ColourScheme;
import org.waterloop.figures.macro.Macro;
import org.waterloop.figures.measure.Situation;
import org.waterloop.formats.text.Endings;
import org.waterloop.model.Problem;

/** Saves the look of the map in a file, and gives the map the look of one. */
final class Macros {
    private final MapModel map;
    private final Supplier<Optional<Path>> projectFile;
    private final Jobs jobs;
    private final Dialogs dialogs;
    private Optional<Path> lastFolder = Optional.empty();

    Macros(MapModel map, Supplier<Optional<Path>> projectFile, Jobs jobs, Dialogs dialogs) {
        this.map = map;
        this.projectFile = projectFile;
        this.jobs = jobs;
        this.dialogs = dialogs;
    }

    void save() {
        ColourCoding colours = map.colours();
        ColourScheme shown =
                colours.scheme().withChoice(colours.colouring().getValue().choice());
        Macro macro = Macro.of(
                colours.situation(), shown, map.options().get(), map.camera().zoomedArea());
        String ending = macro.forResults() ? ".MCO" : ".MCI";
        String name = projectFile.get().map(Endings::without).orElse("map") + ending;
        Dialogs.FileKind kind = kind(macro.forResults() ? "macro.forOutput" : "macro.forInput", ending);
        dialogs.chooseFileToSave(Messages.get("macro.saveTitle"), folder(), name, List.of(kind))
                .ifPresent(file -> work(
                        "macro.saveTitle",
                        "macro.notSaved",
                        file,
                        () -> {
                            macro.save(file);
                            return macro;
                        },
                        saved -> {}));
    }

    void read() {
        dialogs.chooseFileToOpen(Messages.get("macro.readTitle"), folder(), List.of(kind("macro.any", ".MCO", ".MCI")))
                .ifPresent(file -> work("macro.readTitle", "macro.notRead", file, () -> Macro.read(file), this::apply));
    }

    private void apply(Macro macro) {
        ColourCoding colours = map.colours();
        Situation situation = colours.situation();
        boolean calculated = situation.results().isPresent();
        colours.set(macro.colours().over(colours.scheme(), situation), calculated || macro.forResults());
        map.options().set(macro.optionsFor(situation));
        macro.zoomOn(map.shape()).ifPresentOrElse(map.camera()::show, map.camera()::showAll);
        List<Problem> lacking = macro.lacking(situation, map.shape(), ColourCoding.wording());
        if (!lacking.isEmpty()) {
            dialogs.showProblems(
                    Messages.get(macro.forResults() && !calculated ? "macro.calculateFirst" : "macro.partly"), lacking);
        }
    }

    private void work(String titleKey, String failureKey, Path file, Supplier<Macro> work, Consumer<Macro> onDone) {
        lastFolder = Optional.ofNullable(file.getParent());
        jobs.start(new Job<>(
                Messages.get(titleKey),
                Job.Kind.AWAITED,
                progress -> work.get(),
                onDone,
                failure -> dialogs.showFailure(Messages.get(failureKey), failure)));
    }

    private Optional<Path> folder() {
        return lastFolder.or(() -> projectFile.get().map(Path::getParent));
    }

    private static Dialogs.FileKind kind(String key, String... endings) {
        return new Dialogs.FileKind(
                Messages.get(key),
                Stream.of(endings)
                        .flatMap(ending -> Stream.of("*" + ending, "*" + ending.toLowerCase(Locale.ROOT)))
                        .toList());
    }
}
