package org.waterloop.sparse;

import java.util.Arrays;
import org.ejml.data.DMatrixRMaj;
import org.ejml.data.DMatrixSparseCSC;
import org.ejml.interfaces.linsol.LinearSolverSparse;
import org.ejml.sparse.FillReducing;
import org.ejml.sparse.csc.factory.LinearSolverFactory_DSCC;

/** EJML's sparse Cholesky factorisation. EJML has no fill-reducing order of its own, so it gets ours. */
final class EjmlSolver implements LinearSolver {
    /** A pivot can cancel to nothing where weights differ widely; this much more on the diagonal prevents that. */
    private static final double DIAGONAL_MARGIN = 1 + 1e-15;

    private final Elimination elimination;
    private final DMatrixSparseCSC upperTriangle;
    private final int[] placeOfSlot;
    private final DMatrixRMaj rightHandSide;
    private final DMatrixRMaj solution;
    private final LinearSolverSparse<DMatrixSparseCSC, DMatrixRMaj> cholesky =
            LinearSolverFactory_DSCC.cholesky(FillReducing.NONE);

    EjmlSolver(Elimination elimination) {
        this.elimination = elimination;
        int size = elimination.size;
        rightHandSide = new DMatrixRMaj(size, 1);
        solution = new DMatrixRMaj(size, 1);
        placeOfSlot = new int[elimination.weightCount()];
        upperTriangle = new DMatrixSparseCSC(size, size, placeOfSlot.length);
        int[] counts = new int[size];
        Arrays.fill(counts, 1);
        for (int slot = size; slot < placeOfSlot.length; slot++) {
            counts[elimination.row[slot]]++;
        }
        upperTriangle.histogramToStructure(counts);
        int[] free = Arrays.copyOf(upperTriangle.col_idx, size);
        for (int unknown = 0; unknown < size; unknown++) {
            place(unknown, unknown, free[unknown]++);
            for (int slot = elimination.columnStart[unknown]; slot < elimination.columnStart[unknown + 1]; slot++) {
                place(slot, unknown, free[elimination.row[slot]]++);
            }
        }
        upperTriangle.indicesSorted = true;
    }

    private void place(int slot, int matrixRow, int place) {
        placeOfSlot[slot] = place;
        upperTriangle.nz_rows[place] = matrixRow;
    }

    @Override
    public boolean solve(double[] weights, double[] values) {
        int size = elimination.size;
        if (size == 0) {
            return true;
        }
        for (int unknown = 0; unknown < size; unknown++) {
            for (int slot = elimination.columnStart[unknown]; slot < elimination.columnStart[unknown + 1]; slot++) {
                upperTriangle.nz_values[placeOfSlot[slot]] = -weights[slot];
                weights[unknown] += weights[slot];
                weights[elimination.row[slot]] += weights[slot];
            }
            upperTriangle.nz_values[placeOfSlot[unknown]] = weights[unknown] * DIAGONAL_MARGIN;
        }
        if (!cholesky.setA(upperTriangle)) {
            return false;
        }
        cholesky.setStructureLocked(true);
        solveAgain(weights, values);
        return Arrays.stream(solution.data).allMatch(Double::isFinite);
    }

    @Override
    public void solveAgain(double[] weights, double[] values) {
        System.arraycopy(values, 0, rightHandSide.data, 0, elimination.size);
        cholesky.solve(rightHandSide, solution);
        System.arraycopy(solution.data, 0, values, 0, elimination.size);
    }
}
