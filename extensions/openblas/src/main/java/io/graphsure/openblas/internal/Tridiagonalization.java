package io.graphsure.openblas.internal;

import static org.bytedeco.openblas.global.openblas.LAPACKE_dlarfg_work;
import static org.bytedeco.openblas.global.openblas_nolapack.CblasColMajor;
import static org.bytedeco.openblas.global.openblas_nolapack.CblasLower;
import static org.bytedeco.openblas.global.openblas_nolapack.CblasNoTrans;
import static org.bytedeco.openblas.global.openblas_nolapack.CblasTrans;
import static org.bytedeco.openblas.global.openblas_nolapack.cblas_daxpy;
import static org.bytedeco.openblas.global.openblas_nolapack.cblas_ddot;
import static org.bytedeco.openblas.global.openblas_nolapack.cblas_dgemm;
import static org.bytedeco.openblas.global.openblas_nolapack.cblas_dgemv;
import static org.bytedeco.openblas.global.openblas_nolapack.cblas_dscal;
import static org.bytedeco.openblas.global.openblas_nolapack.cblas_dsymv;

import io.graphsure.core.execution.Workers;
import java.util.function.DoubleConsumer;
import org.bytedeco.javacpp.DoublePointer;

/**
 * Householder's reduction of a symmetric matrix to tridiagonal form, a panel of columns at a time (Dongarra, Sorensen
 * and Hammarling, 1989). It leaves the reflectors below the diagonal, as LAPACK's dsytrd does.
 */
final class Tridiagonalization implements AutoCloseable {
    static final int DIAGONAL = 0;
    static final int OFF_DIAGONAL = 1;
    static final int REFLECTOR_SCALES = 2;

    private static final int PANEL = 32;

    /** A strip of the matrix is read twice in a product, so it should stay in the second-level cache. */
    private static final int STRIP = 16;

    private static final int MOST_PARTS = 8;
    private static final int LEAST_ROWS_PER_PART = 400;

    private final NativeMatrix matrix;
    private final NativeMatrix result;
    private final Workers workers;
    private final int n;

    /** With the panel's reflectors V, the rest of the matrix is yet to lose V U* + U V*. This is U. */
    private final NativeMatrix updates;

    private final NativeMatrix scratch;

    /** Writes the three columns named by this class's constants to {@code result}. */
    Tridiagonalization(NativeMatrix matrix, NativeMatrix result, Workers workers) {
        this.matrix = matrix;
        this.result = result;
        this.workers = workers;
        n = matrix.rows();
        updates = new NativeMatrix(n, PANEL);
        scratch = new NativeMatrix(n, MOST_PARTS);
    }

    void run(DoubleConsumer fractionDone) {
        for (int first = 0; first < n - 1; first += PANEL) {
            int width = Math.min(PANEL, n - 1 - first);
            for (int i = 0; i < width; i++) {
                reflect(first, i);
            }
            updateRest(first, width);
            fractionDone.accept(1 - Math.pow(1 - (double) (first + width) / n, 3));
        }
        result.set(n - 1, DIAGONAL, matrix.get(n - 1, n - 1));
    }

    private void reflect(int first, int i) {
        int column = first + i;
        int below = column + 1;
        int length = n - below;
        subtractProduct(length + 1, i, matrix.at(column, first), updates.at(column, 0), n, matrix.at(column, column));
        subtractProduct(length + 1, i, updates.at(column, 0), matrix.at(column, first), n, matrix.at(column, column));
        result.set(column, DIAGONAL, matrix.get(column, column));

        DoublePointer v = matrix.at(below, column);
        LAPACKE_dlarfg_work(length, v, matrix.at(below + 1, column), 1, result.at(column, REFLECTOR_SCALES));
        result.set(column, OFF_DIAGONAL, matrix.get(below, column));
        matrix.set(below, column, 1);

        DoublePointer u = updates.at(below, i);
        multiplyRest(column, u);
        subtractOuterProduct(length, i, matrix.at(below, first), updates.at(below, 0), v, u);
        subtractOuterProduct(length, i, updates.at(below, 0), matrix.at(below, first), v, u);
        double scale = result.get(column, REFLECTOR_SCALES);
        cblas_dscal(length, scale, u, 1);
        cblas_daxpy(length, -scale / 2 * cblas_ddot(length, u, 1, v, 1), v, 1, u, 1);
    }

    /** Subtracts A x from y. */
    private void subtractProduct(int rows, int columns, DoublePointer a, DoublePointer x, int stride, DoublePointer y) {
        cblas_dgemv(CblasColMajor, CblasNoTrans, rows, columns, -1, a, n, x, stride, 1, y, 1);
    }

    /** Subtracts A B* x from y. */
    private void subtractOuterProduct(
            int rows, int columns, DoublePointer a, DoublePointer b, DoublePointer x, DoublePointer y) {
        cblas_dgemv(CblasColMajor, CblasTrans, rows, columns, 1, b, n, x, 1, 0, scratch.at(0, 0), 1);
        subtractProduct(rows, columns, a, scratch.at(0, 0), 1, y);
    }

    /** Multiplies the matrix to the right of a column by that column's reflector. Half of all the work is here. */
    private void multiplyRest(int column, DoublePointer product) {
        int below = column + 1;
        int length = n - below;
        int parts = Math.min(MOST_PARTS, Math.max(1, Integer.highestOneBit(length / LEAST_ROWS_PER_PART)));
        workers.forEach(parts, part -> {
            cblas_dscal(length, 0, scratch.at(below, part), 1);
            // These boundaries cut the triangle into equal areas.
            int from = n - (int) (length * Math.sqrt(1 - (double) part / parts));
            int to = n - (int) (length * Math.sqrt(1 - (part + 1.0) / parts));
            for (int start = from; start < to; start += STRIP) {
                multiplyStrip(column, start, Math.min(to, start + STRIP), part);
            }
        });
        cblas_dscal(length, 0, product, 1);
        for (int part = 0; part < parts; part++) {
            cblas_daxpy(length, 1, scratch.at(below, part), 1, product, 1);
        }
    }

    private void multiplyStrip(int column, int start, int end, int part) {
        int width = end - start;
        DoublePointer x = matrix.at(start, column);
        DoublePointer y = scratch.at(start, part);
        DoublePointer under = matrix.at(end, start);
        cblas_dsymv(CblasColMajor, CblasLower, width, 1, matrix.at(start, start), n, x, 1, 1, y, 1);
        cblas_dgemv(CblasColMajor, CblasTrans, n - end, width, 1, under, n, matrix.at(end, column), 1, 1, y, 1);
        cblas_dgemv(CblasColMajor, CblasNoTrans, n - end, width, 1, under, n, x, 1, 1, scratch.at(end, part), 1);
    }

    /** Subtracts V U* + U V* from the rest of the lower triangle. What spills above the diagonal is never read. */
    private void updateRest(int first, int width) {
        int rest = first + width;
        workers.forRanges(n - rest, 4 * PANEL, (from, to) -> {
            int start = rest + from;
            DoublePointer v = matrix.at(start, first);
            DoublePointer u = updates.at(start, 0);
            DoublePointer target = matrix.at(start, start);
            int rows = n - start;
            cblas_dgemm(CblasColMajor, CblasNoTrans, CblasTrans, rows, to - from, width, -1, v, n, u, n, 1, target, n);
            cblas_dgemm(CblasColMajor, CblasNoTrans, CblasTrans, rows, to - from, width, -1, u, n, v, n, 1, target, n);
        });
    }

    @Override
    public void close() {
        updates.close();
        scratch.close();
    }
}
