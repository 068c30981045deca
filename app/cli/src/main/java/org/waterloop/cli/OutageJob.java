package org.waterloop.cli;

import org.waterloop.model.Model;
import org.waterloop.simulation.Simulation;
import org.waterloop.sparse.SolverKind;
import org.waterloop.study.security.Consequence;
import org.waterloop.study.security.Outage;
import org.waterloop.study.security.SupplyRule;
import org.waterloop.study.security.SupplySecurity;

/** The job of {@code reliability}. */
record OutageJob(Model model, SolverKind solver, SupplyRule rule, boolean inFull) implements Job<Outage, Consequence> {
    @Override
    public Solver<Outage, Consequence> prepare() {
        return solverOf(SupplySecurity.of(Simulation.ofValidated(model).withSolver(solver), rule));
    }

    Solver<Outage, Consequence> solverOf(SupplySecurity study) {
        return inFull ? study::assessInFull : study::assess;
    }
}
