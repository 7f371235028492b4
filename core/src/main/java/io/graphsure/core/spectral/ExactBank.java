package io.graphsure.core.spectral;

import io.graphsure.core.graph.Graph;
import io.graphsure.core.transform.Coefficients;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * A filter bank applied in the Fourier basis. Each band touches only the eigenvectors where its kernel is not zero, so
 * all the bands of a partition of unity together cost about as much as two.
 */
final class ExactBank implements FilterBank {
    private final Graph graph;
    private final FourierBasis basis;
    private final List<Kernel> kernels;
    private final double[][] gains;
    private final int[] firsts;
    private final int[] ends;

    ExactBank(Graph graph, FourierBasis basis, List<Kernel> kernels) {
        this.graph = graph;
        this.basis = basis;
        this.kernels = List.copyOf(kernels);
        double[] eigenvalues = basis.eigenvalues();
        gains = new double[kernels.size()][eigenvalues.length];
        firsts = new int[gains.length];
        ends = new int[gains.length];
        for (int band = 0; band < gains.length; band++) {
            for (int l = 0; l < eigenvalues.length; l++) {
                gains[band][l] = Gains.of(kernels, band, eigenvalues[l]);
                if (gains[band][l] != 0) {
                    firsts[band] = ends[band] == 0 ? l : firsts[band];
                    ends[band] = l + 1;
                }
            }
        }
    }

    @Override
    public List<Kernel> kernels() {
        return kernels;
    }

    @Override
    public int vertexCount() {
        return graph.vertexCount();
    }

    @Override
    public List<Coefficients> analyzeAll(List<double[]> signals) {
        double[][] block = signals.toArray(double[][]::new);
        for (double[] signal : block) {
            graph.requireOnePerVertex("The signal", signal.length);
        }
        double[][] spectra = basis.project(block, Arrays.stream(firsts).min().orElse(0), vertexCount());
        double[][] filtered = new double[block.length][vertexCount()];
        double[][][] bands = new double[gains.length][][];
        for (int band = 0; band < gains.length; band++) {
            for (int s = 0; s < block.length; s++) {
                for (int l = firsts[band]; l < ends[band]; l++) {
                    filtered[s][l] = gains[band][l] * spectra[s][l];
                }
            }
            bands[band] = basis.expand(filtered, firsts[band], ends[band]);
        }
        List<Coefficients> coefficients = new ArrayList<>();
        for (int s = 0; s < block.length; s++) {
            int signal = s;
            coefficients.add(Coefficients.of(gains.length, band -> bands[band][signal]));
        }
        return coefficients;
    }

    @Override
    public List<double[]> synthesizeAll(List<Coefficients> coefficients) {
        coefficients.forEach(each -> each.requireShapeOf(this));
        double[][] spectra = new double[coefficients.size()][vertexCount()];
        double[][] block = new double[spectra.length][];
        for (int band = 0; band < gains.length; band++) {
            for (int s = 0; s < block.length; s++) {
                block[s] = coefficients.get(s).band(band);
            }
            double[][] projected = basis.project(block, firsts[band], ends[band]);
            for (int s = 0; s < block.length; s++) {
                for (int l = firsts[band]; l < ends[band]; l++) {
                    spectra[s][l] += gains[band][l] * projected[s][l];
                }
            }
        }
        return List.of(basis.expand(spectra, 0, vertexCount()));
    }

    @Override
    public double tightnessError() {
        double worst = 0;
        for (int l = 0; l < vertexCount(); l++) {
            double sum = 0;
            for (double[] band : gains) {
                sum += band[l] * band[l];
            }
            worst = Math.max(worst, Math.abs(sum - 1));
        }
        return worst;
    }

    @Override
    public Optional<Coefficients> squaredAtomNorms() {
        return Optional.of(Coefficients.of(gains.length, band -> basis.squaredDiagonal(gains[band])));
    }
}
