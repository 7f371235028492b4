package io.graphsure.core.spectral;

import java.util.List;

/** What an engine has once its costly preparation is done. */
interface Backend {
    Spectrum spectrum();

    FilterBank filterBank(List<Kernel> kernels, double tolerance);
}
