package org.waterloop.cli;

import java.time.Duration;
import org.waterloop.model.Model;
import org.waterloop.simulation.Moment;
import org.waterloop.simulation.Simulation;
import org.waterloop.sparse.SolverKind;
import org.waterloop.study.fire.FireAnswer;
import org.waterloop.study.fire.FireFlow;
import org.waterloop.study.fire.FireQuestion;
import org.waterloop.study.fire.Site;

/** The job of {@code fireflow}. */
record FireJob(Model model, SolverKind solver, Duration time, FireQuestion question) implements Job<Site, FireAnswer> {
    @Override
    public Solver<Site, FireAnswer> prepare() {
        Moment moment = Simulation.ofValidated(model).withSolver(solver).momentAt(time, fraction -> true);
        return FireFlow.of(moment, question)::assess;
    }
}
