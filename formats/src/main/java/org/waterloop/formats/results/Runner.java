package org.waterloop.formats.results;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.waterloop.formats.text.OwnFolder;
import org.waterloop.model.Model;
import org.waterloop.model.Options;
import org.waterloop.model.Problem;
import org.waterloop.model.ProblemException;
import org.waterloop.simulation.Progress;
import org.waterloop.simulation.Results;
import org.waterloop.simulation.Run;
import org.waterloop.simulation.Simulation;
import org.waterloop.simulation.Snapshot;
import org.waterloop.simulation.SnapshotStore;
import org.waterloop.simulation.SteeredRun;
import org.waterloop.simulation.Step;

/** Runs a simulation with the files around it: saved hydraulics, and a temporary file for results that outgrow memory. */
public final class Runner {
    private final Simulation simulation;
    private final OutputFiles outputs;
    private final List<Consumer<Step>> observers = new ArrayList<>();
    private Consumer<Snapshot> periods = snapshot -> {};
    /** The model's file, for as long as the name of the saved hydraulics is the model's choice and not the user's. */
    private @Nullable Path namedBy;

    private @Nullable Path save;
    private @Nullable Path use;
    private long memory = Runtime.getRuntime().maxMemory() / 3;

    /** Follows what the model says about saving and using hydraulics, within the folder of its file. */
    public Runner(Simulation simulation, Path modelFile, OutputFiles outputs) {
        this.simulation = simulation;
        this.outputs = outputs;
        namedBy = modelFile;
        Options options = simulation.model().options();
        save = options.find(Options.SAVE_HYDRAULICS)
                .map(name -> beside(modelFile, name))
                .orElse(null);
        use = options.find(Options.USE_HYDRAULICS)
                .map(name -> beside(modelFile, name))
                .filter(file -> !file.equals(save))
                .orElse(null);
    }

    /** A model may come from anyone, so only the last part of a path in it counts. */
    static Path beside(Path modelFile, String path) {
        String name = OwnFolder.lastPart(path);
        try {
            return modelFile.resolveSibling(name.contains(".") ? name : name + ".HBI");
        } catch (InvalidPathException unusable) {
            throw new ProblemException(Problem.error("{0} cannot be the name of a file", path));
        }
    }

    /** Saves them in this file, whatever the model says. */
    public Runner savingHydraulics(Path file) {
        save = file;
        namedBy = null;
        use = null;
        return this;
    }

    /** Writes no hydraulics, even if the model asks for that. */
    public Runner withoutSaving() {
        save = null;
        return this;
    }

    /** Calculates only water quality, on the hydraulics in this file, whatever the model says. */
    public Runner usingHydraulics(Path file) {
        use = file;
        namedBy = null;
        save = null;
        return this;
    }

    /** Hears of each step that is solved; with saved hydraulics there are none. */
    public Runner observe(Consumer<Step> observer) {
        observers.add(observer);
        return this;
    }

    Model model() {
        return simulation.model();
    }

    /** Hears of each reporting period as it is stored. */
    Runner onPeriod(Consumer<Snapshot> listener) {
        periods = listener;
        return this;
    }

    /** Results beyond this many bytes go to disk. The standard is a third of the heap. */
    public Runner withMemory(long bytes) {
        memory = bytes;
        return this;
    }

    /** Hydraulics are saved and used for a whole run only. */
    public boolean canPause() {
        return save == null && use == null;
    }

    /** The run, to be taken from pause to pause. */
    public SteeredRun steered() {
        if (!canPause()) {
            throw new ProblemException(Problem.error("a run that saves or uses hydraulics cannot pause"));
        }
        SteeredRun run = new SteeredRun(simulation, new SpillingStore(simulation.codec(true), memory, periods));
        observers.forEach(run::observe);
        return run;
    }

    /** The whole run. Throws a {@link ProblemException} if hydraulics cannot be saved, or do not fit the model. */
    public Results run(Progress progress) {
        SnapshotStore store = new SpillingStore(simulation.codec(true), memory, periods);
        if (use != null) {
            return SavedHydraulics.use(simulation, allowed(use), store, progress);
        }
        Run run = simulation.start(store);
        observers.forEach(run::observe);
        if (save == null) {
            return run.finish(progress);
        }
        outputs.claim(allowed(save));
        SavedHydraulics.refuseToReplaceOther(save);
        outputs.bytes(save, out -> SavedHydraulics.save(simulation, run, progress, out));
        return run.finish();
    }

    private Path allowed(Path file) {
        return namedBy == null ? file : OwnFolder.require(namedBy, file);
    }
}
