package org.waterloop.sparse;

/** The linear solvers to choose from. They give the same answers. */
public enum SolverKind {
    /** Written for pipe networks, and several times faster. */
    TUNED,
    /** EJML's sparse Cholesky factorisation, as an independent check. */
    EJML;

    public LinearSolver create(Elimination elimination) {
        return this == TUNED ? new TunedSolver(elimination, 0) : new EjmlSolver(elimination);
    }
}
