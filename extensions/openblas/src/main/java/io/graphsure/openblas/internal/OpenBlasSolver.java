package io.graphsure.openblas.internal;

import static io.graphsure.openblas.internal.Tridiagonalization.DIAGONAL;
import static io.graphsure.openblas.internal.Tridiagonalization.OFF_DIAGONAL;
import static io.graphsure.openblas.internal.Tridiagonalization.REFLECTOR_SCALES;
import static org.bytedeco.openblas.global.openblas.LAPACKE_dlarfb_work;
import static org.bytedeco.openblas.global.openblas.LAPACKE_dlarft_work;
import static org.bytedeco.openblas.global.openblas.LAPACKE_dstedc;
import static org.bytedeco.openblas.global.openblas.LAPACK_COL_MAJOR;

import io.graphsure.core.execution.ProgressListener;
import io.graphsure.core.execution.Workers;
import io.graphsure.core.spectral.EigenSolver;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.DoubleConsumer;
import org.bytedeco.openblas.global.openblas;

/**
 * The steps of LAPACK's dsyevd, with OpenBLAS on one thread and the work shared out from Java.
 *
 * <p>OpenBLAS's own threads spin while they wait, which makes them ten times slower on a busy machine, and they round
 * differently for each number of threads. One long native call could also neither report progress nor be interrupted.
 */
public final class OpenBlasSolver implements EigenSolver {
    private static final String STAGE = "Decomposing the Laplacian";
    private static final int REFLECTORS_AT_ONCE = 96;
    private static final int VECTORS_AT_ONCE = 256;

    private static final byte FROM_IDENTITY = 'I';
    private static final byte FORWARD = 'F';
    private static final byte BY_COLUMNS = 'C';
    private static final byte FROM_LEFT = 'L';
    private static final byte UNTRANSPOSED = 'N';

    @Override
    public String name() {
        return "OpenBLAS";
    }

    @Override
    public void load() {
        try {
            // The first native call loads the libraries.
            openblas.LAPACKE_set_nancheck(0);
            openblas.blas_set_num_threads(1);
        } catch (LinkageError e) {
            throw new LinkageError(remedy() + " (" + e + ")", e);
        }
    }

    /** No module can require a jar that differs by platform, so on the module path the application must add it. */
    private static String remedy() {
        return "It needs the jar org.bytedeco:openblas for " + System.getProperty("os.name") + " on "
                + System.getProperty("os.arch")
                + (OpenBlasSolver.class.getModule().isNamed() ? ", and --add-modules ALL-MODULE-PATH." : ".");
    }

    @Override
    public double[] solve(double[][] rows, Workers workers, ProgressListener progress) {
        int n = rows.length;
        try (NativeMatrix matrix = new NativeMatrix(n, n);
                NativeMatrix tridiagonal = new NativeMatrix(n, 3);
                NativeMatrix vectors = new NativeMatrix(n, n)) {
            for (int i = 0; i < n; i++) {
                matrix.at(0, i).put(rows[i]);
            }
            try (Tridiagonalization reduction = new Tridiagonalization(matrix, tridiagonal, workers)) {
                reduction.run(fraction -> progress.progress(STAGE, Math.round(55 * fraction), 100));
            }
            int failure = LAPACKE_dstedc(
                    LAPACK_COL_MAJOR,
                    FROM_IDENTITY,
                    n,
                    tridiagonal.at(0, DIAGONAL),
                    tridiagonal.at(0, OFF_DIAGONAL),
                    vectors.at(0, 0),
                    n);
            if (failure != 0) {
                throw new IllegalStateException("LAPACK's dstedc failed with code " + failure + ".");
            }
            reflectBack(
                    matrix,
                    tridiagonal,
                    vectors,
                    workers,
                    fraction -> progress.progress(STAGE, 75 + Math.round(25 * fraction), 100));
            for (int i = 0; i < n; i++) {
                vectors.at(0, i).get(rows[i]);
            }
            double[] eigenvalues = new double[n];
            tridiagonal.at(0, DIAGONAL).get(eigenvalues);
            return eigenvalues;
        }
    }

    /** Turns the eigenvectors of the tridiagonal form into those of the matrix. */
    private static void reflectBack(
            NativeMatrix reflectors,
            NativeMatrix tridiagonal,
            NativeMatrix vectors,
            Workers workers,
            DoubleConsumer fractionDone) {
        int n = vectors.rows();
        AtomicInteger done = new AtomicInteger();
        try (NativeMatrix factors = new NativeMatrix(REFLECTORS_AT_ONCE, n)) {
            workers.forRanges(
                    n - 1,
                    REFLECTORS_AT_ONCE,
                    (first, end) -> LAPACKE_dlarft_work(
                            LAPACK_COL_MAJOR,
                            FORWARD,
                            BY_COLUMNS,
                            n - 1 - first,
                            end - first,
                            reflectors.at(first + 1, first),
                            n,
                            tridiagonal.at(first, REFLECTOR_SCALES),
                            factors.at(0, first),
                            REFLECTORS_AT_ONCE));
            workers.forRanges(n, VECTORS_AT_ONCE, (from, to) -> {
                reflectVectors(reflectors, factors, vectors, from, to);
                fractionDone.accept((double) done.addAndGet(to - from) / n);
            });
        }
    }

    private static void reflectVectors(
            NativeMatrix reflectors, NativeMatrix factors, NativeMatrix vectors, int from, int to) {
        int n = vectors.rows();
        try (NativeMatrix work = new NativeMatrix(to - from, REFLECTORS_AT_ONCE)) {
            for (int first = (n - 2) / REFLECTORS_AT_ONCE * REFLECTORS_AT_ONCE;
                    first >= 0;
                    first -= REFLECTORS_AT_ONCE) {
                Workers.checkInterrupt();
                LAPACKE_dlarfb_work(
                        LAPACK_COL_MAJOR,
                        FROM_LEFT,
                        UNTRANSPOSED,
                        FORWARD,
                        BY_COLUMNS,
                        n - 1 - first,
                        to - from,
                        Math.min(REFLECTORS_AT_ONCE, n - 1 - first),
                        reflectors.at(first + 1, first),
                        n,
                        factors.at(0, first),
                        REFLECTORS_AT_ONCE,
                        vectors.at(first + 1, from),
                        n,
                        work.at(0, 0),
                        to - from);
            }
        }
    }
}
