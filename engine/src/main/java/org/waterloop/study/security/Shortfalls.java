package org.waterloop.study.security;

import java.util.BitSet;
import java.util.function.IntPredicate;
import org.waterloop.hydraulics.Hydraulics;
import org.waterloop.model.Times;
import org.waterloop.simulation.Run;
import org.waterloop.simulation.operation.Operation;
import org.waterloop.simulation.operation.Timing;

/** What each junction has gone without during a run. */
final class Shortfalls {

    /** In cubic metres. */
    final double[] volume;

    /** For how long, in seconds without any water, a junction would have gone short if it had had a demand. */
    final double[] seconds;

    final BitSet cutOff = new BitSet();
    boolean solved = true;
    int solvedSteps;

    Shortfalls(int junctionCount) {
        volume = new double[junctionCount];
        seconds = new double[junctionCount];
    }

    /** Hears of each step while the hydraulics hold its solution. */
    @FunctionalInterface
    interface Listener {
        void step(long time, long seconds);
    }

    /** Runs to the end, and solves the steps that are wanted, counted from 0. */
    void run(Operation operation, Timing timing, IntPredicate wanted, Listener listener) {
        long solutions = timing.isTimeless() ? timing.reportCount() : 0;
        for (int step = 0; solutions > 0 ? step < solutions : operation.time() < timing.stop(); step++) {
            long time = operation.time();
            boolean solving = wanted.test(step);
            if (solving) {
                operation.solve();
            } else {
                operation.prepare();
            }
            long length = step == solutions - 1 ? Times.HOUR : operation.advance(operation.chooseStep(again -> {}));
            if (solving) {
                add(operation, length);
                listener.step(time, length);
            }
        }
    }

    /** Follows a whole run, which must not have taken a step yet. */
    void follow(Run run, Timing timing) {
        run.observe(step -> {
            long length = timing.isTimeless() ? Times.HOUR : step.length().toSeconds();
            if (length > 0) {
                add(run.operation(), length);
            }
        });
    }

    private void add(Operation operation, long length) {
        Hydraulics hydraulics = operation.hydraulics();
        solved = operation.isSolved();
        solvedSteps++;
        for (int junction = 0; junction < volume.length; junction++) {
            double lacking = hydraulics.demand(junction) - hydraulics.delivered(junction);
            if (lacking > 0) {
                volume[junction] += lacking * length;
            }
            if (hydraulics.isCutOff(junction)) {
                cutOff.set(junction);
                seconds[junction] += length;
            } else if (hydraulics.head(junction) < hydraulics.neededHead(junction)) {
                seconds[junction] += length * (1 - hydraulics.shareAt(junction, hydraulics.head(junction)));
            }
        }
    }
}
