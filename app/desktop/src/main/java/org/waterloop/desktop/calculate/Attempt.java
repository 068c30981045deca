package org.waterloop.desktop.calculate;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.waterloop.desktop.state.InputCheck;
import org.waterloop.desktop.state.Origin;
import org.waterloop.formats.results.NamedFiles;
import org.waterloop.formats.results.OutputFiles;
import org.waterloop.formats.results.Runner;
import org.waterloop.formats.results.StatusLog;
import org.waterloop.model.Problem;
import org.waterloop.model.ProblemException;
import org.waterloop.simulation.Pauses;
import org.waterloop.simulation.Progress;
import org.waterloop.simulation.Results;
import org.waterloop.simulation.Simulation;
import org.waterloop.simulation.SteeredRun;

/** The background side of one calculation, which one job after another takes further. */
final class Attempt {
    /** Where a job left the run. */
    sealed interface Stage {}

    /** @param refusals why a change by hand was not made */
    record Paused(Pause pause, List<Problem> refusals) implements Stage {}

    /** A file that cannot be written does not cost the results. */
    record Finished(Results results, List<Problem> unwritten) implements Stage {}

    private final InputCheck input;
    private final Path file;
    private final OutputFiles outputs;
    private final NamedFiles named;
    private final UnaryOperator<Simulation> preparation;
    private final boolean restarts;
    private volatile @Nullable SteeredRun run;
    private volatile boolean pauseAtOnce;
    private volatile boolean steered;

    /** @param restarts a restarted run leaves the files of the whole run alone */
    Attempt(InputCheck input, Path file, List<Path> members, UnaryOperator<Simulation> preparation, boolean restarts) {
        this.input = input;
        this.file = file;
        this.preparation = preparation;
        this.restarts = restarts;
        outputs = new OutputFiles(members);
        named = new NamedFiles(input.edited(), file, outputs);
    }

    Origin origin(boolean stopped) {
        if (restarts) {
            return Origin.RESTARTED;
        } else if (steered) {
            return stopped ? Origin.STEERED_AND_STOPPED : Origin.STEERED;
        }
        return stopped ? Origin.STOPPED : Origin.CALCULATED;
    }

    StatusLog log() {
        return named.log();
    }

    void pauseNow() {
        pauseAtOnce = true;
        Optional.ofNullable(run).ifPresent(SteeredRun::pauseNow);
    }

    Stage goOn(Pauses pauses, Progress progress) {
        SteeredRun present = run;
        if (present == null) {
            // What is left of a file with unreadable lines may be a valid model, but it is not the user's.
            ProblemException.throwIfErrors(input.problems());
            Runner runner = named.follow(new Runner(preparation.apply(Simulation.of(input.edited())), file, outputs));
            if (pauses.equals(Pauses.NONE) && !runner.canPause()) {
                return finished(runner.run(progress));
            }
            present = runner.steered();
            run = present;
            if (pauseAtOnce) {
                present.pauseNow();
            }
        }
        Optional<Results> results = present.goOn(pauses, progress);
        return results.isPresent() ? finished(results.get()) : new Paused(Pause.of(present), List.of());
    }

    private Stage finished(Results results) {
        return new Finished(results, restarts ? List.of() : named.write(results));
    }

    Stage steer(Consumer<SteeredRun> change) {
        SteeredRun paused = Objects.requireNonNull(run);
        try {
            change.accept(paused);
            steered = true;
        } catch (ProblemException refused) {
            return new Paused(Pause.of(paused), refused.problems());
        }
        return new Paused(Pause.of(paused), List.of());
    }
}
