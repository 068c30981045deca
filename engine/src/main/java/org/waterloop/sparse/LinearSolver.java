package org.waterloop.sparse;

/**
 * Solves a network of conductances for its potentials. One solver serves one thread.
 *
 * <p>The matrix is never given by its diagonal. Each unknown has a weight to the ground and each edge a weight, all
 * positive; a diagonal entry is the sum of the weights at its unknown.
 */
public interface LinearSolver {
    /**
     * Turns the right-hand side into the solution.
     *
     * @param weights laid out by the {@link Elimination}; they may be overwritten
     * @param values one for each unknown, in elimination order; further entries are left alone
     * @return false when some unknown has no path to the ground
     */
    boolean solve(double[] weights, double[] values);

    /** Solves for another right-hand side, given the weights as the last successful {@link #solve} left them. */
    void solveAgain(double[] weights, double[] values);
}
