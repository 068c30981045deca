package org.waterloop.hydraulics.law;

import java.util.List;
import org.waterloop.model.Options;
import org.waterloop.model.Pipe;

/** The head loss of a list of pipes, local losses included. One call does them all, so that the loop stays tight. */
public sealed interface Friction permits HazenWilliams, ChezyManning, DarcyWeisbach {
    static Friction of(List<Pipe> pipes, Options options) {
        double viscosity = options.get(Options.VISCOSITY);
        double[] minor = new double[pipes.size()];
        for (int pipe = 0; pipe < minor.length; pipe++) {
            minor[pipe] = Physics.minorResistance(
                    pipes.get(pipe).minorLoss(), pipes.get(pipe).diameter());
        }
        return switch (options.get(Options.HEAD_LOSS_FORMULA)) {
            case HAZEN_WILLIAMS -> new HazenWilliams(pipes, minor);
            case CHEZY_MANNING -> new ChezyManning(pipes, minor);
            case SWAMEE_JAIN -> new DarcyWeisbach(pipes, minor, viscosity, false);
            case COLEBROOK_WHITE -> new DarcyWeisbach(pipes, minor, viscosity, true);
        };
    }

    /** Gives each pipe in a range its loss at its flow, and the loss's gradient. */
    void evaluate(int start, int end, double[] flow, double[] loss, double[] gradient);
}
