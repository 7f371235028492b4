/** Gives the exact engine a native eigendecomposition. */
module io.graphsure.openblas {
    requires io.graphsure.core;
    requires org.bytedeco.openblas;

    provides io.graphsure.core.spectral.EigenSolver with
            io.graphsure.openblas.internal.OpenBlasSolver;
}
