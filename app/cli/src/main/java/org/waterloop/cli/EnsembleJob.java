package org.waterloop.cli;

import org.waterloop.formats.ensemble.CaseEncoder;
import org.waterloop.formats.erd.ErdHeader;
import org.waterloop.model.Model;
import org.waterloop.simulation.Simulation;
import org.waterloop.sparse.SolverKind;
import org.waterloop.study.ensemble.Incident;
import org.waterloop.study.ensemble.SolvedFlows;

/** The job of {@code ensemble} for one hydraulic group. Its answers are records of the database, already packed. */
record EnsembleJob(Model model, SolverKind solver, ErdHeader header) implements Job<Incident, byte[]> {
    @Override
    public Solver<Incident, byte[]> prepare() {
        return new CaseEncoder(SolvedFlows.of(Simulation.ofValidated(model).withSolver(solver)), header)::encode;
    }
}
