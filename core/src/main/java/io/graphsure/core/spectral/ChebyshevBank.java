package io.graphsure.core.spectral;

import io.graphsure.core.execution.Heap;
import io.graphsure.core.graph.Renumbering;
import io.graphsure.core.internal.numeric.kernel.Recurrence;
import io.graphsure.core.numeric.Rows;
import io.graphsure.core.transform.Coefficients;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/**
 * A filter bank of polynomials. One recurrence serves all bands in analysis, and one Clenshaw pass serves all bands in
 * synthesis. Terms are exchanged with the bands four at a time, since one at a time would move more memory than the
 * sparse product does.
 */
final class ChebyshevBank implements FilterBank {
    private static final int TERMS_AT_ONCE = 4;
    private static final int WIDEST = 8;
    private static final double SMALL_HEAP_RESERVE = 3e8;

    private final Recurrence recurrence;
    private final Renumbering renumbering;
    private final List<Kernel> polynomials;
    private final Function<FilterBank, Optional<Coefficients>> norms;
    private final int order;
    private final double[][] byBand;
    private final double[][] byTerm;

    /** Takes the means to estimate its atoms' norms, if the graph is large enough for that. */
    ChebyshevBank(
            Recurrence recurrence,
            Renumbering renumbering,
            List<ChebyshevSeries> series,
            Function<FilterBank, Optional<Coefficients>> norms) {
        this.norms = norms;
        this.renumbering = renumbering;
        this.recurrence = recurrence;
        polynomials = List.copyOf(series);
        order = series.stream().mapToInt(ChebyshevSeries::order).max().orElseThrow();
        byBand = new double[series.size()][order + 1];
        byTerm = new double[order + 1][series.size()];
        for (int band = 0; band < series.size(); band++) {
            for (int k = 0; k <= order; k++) {
                byBand[band][k] = series.get(band).coefficient(k);
                byTerm[k][band] = byBand[band][k];
            }
        }
    }

    @Override
    public List<Kernel> kernels() {
        return polynomials;
    }

    @Override
    public int vertexCount() {
        return recurrence.rows();
    }

    @Override
    public List<Coefficients> analyzeAll(List<double[]> signals) {
        List<Coefficients> coefficients = new ArrayList<>();
        analyzeInBlocks(signals, (blocks, width, count) -> {
            double[][][] bands = new double[blocks.length][][];
            Arrays.setAll(bands, band -> recurrence.unpack(renumbering, blocks[band], width, count));
            for (int lane = 0; lane < count; lane++) {
                int signal = lane;
                coefficients.add(Coefficients.of(bands.length, band -> bands[band][signal]));
            }
        });
        return coefficients;
    }

    @Override
    public Optional<Coefficients> squaredAtomNorms() {
        return norms.apply(this);
    }

    @Override
    public Coefficients energy(List<double[]> signals) {
        double[][] sums = recurrence.allocate(bandCount(), 1);
        analyzeInBlocks(
                signals,
                (blocks, width, count) -> recurrence.forRows((from, to) -> {
                    for (int band = 0; band < sums.length; band++) {
                        addSquares(blocks[band], width, count, sums[band], from, to);
                    }
                }));
        return Coefficients.of(sums.length, band -> recurrence.unpack(renumbering, sums[band], 1, 1)[0]);
    }

    private static void addSquares(double[] block, int width, int count, double[] sums, int from, int to) {
        for (int row = from; row < to; row++) {
            double sum = sums[row];
            for (int at = row * width; at < row * width + count; at++) {
                sum += block[at] * block[at];
            }
            sums[row] = sum;
        }
    }

    private void analyzeInBlocks(List<double[]> signals, BlockSink sink) {
        int width = widthFor(signals.size());
        double[][] bands = recurrence.borrow(bandCount(), width);
        double[][] terms = ring(TERMS_AT_ONCE, width);
        for (int first = 0; first < signals.size(); first += width) {
            double[][] block = signals.subList(first, Math.min(signals.size(), first + width))
                    .toArray(double[][]::new);
            for (double[] signal : block) {
                recurrence.graph().requireOnePerVertex("The signal", signal.length);
            }
            recurrence.pack(renumbering, block, width, terms[0]);
            recurrence.forSteps(
                    order,
                    bands.length + TERMS_AT_ONCE,
                    width,
                    (step, from, to) -> analysisStep(step + 1, terms, bands, width, from, to));
            sink.accept(bands, width, block.length);
        }
        recurrence.giveBack(bands);
        recurrence.giveBack(Arrays.copyOf(terms, TERMS_AT_ONCE));
    }

    private void analysisStep(int k, double[][] terms, double[][] bands, int width, int from, int to) {
        if (k == 1) {
            // T_1 is half of what the recurrence gives from T_0 and zero.
            clear(new double[][] {terms[1]}, from * width, to * width);
            clear(bands, from * width, to * width);
            // Adding to zeros changes nothing, but lets the compiler see the branch that synthesis will need.
            recurrence.step(width, terms[0], terms[1], terms[1], true, from, to);
            halve(terms[1], from * width, to * width);
        } else {
            recurrence.step(width, terms[k - 1], terms[k - 2], terms[k], false, from, to);
        }
        if ((k + 1) % TERMS_AT_ONCE == 0 || k == order) {
            Rows.combine(byBand, terms, k - k % TERMS_AT_ONCE, k + 1, bands, from * width, to * width);
        }
    }

    @Override
    public List<double[]> synthesizeAll(List<Coefficients> coefficients) {
        coefficients.forEach(each -> each.requireShapeOf(this));
        int width = widthFor(coefficients.size());
        double[][] bands = recurrence.borrow(bandCount(), width);
        double[][] sums = ring(TERMS_AT_ONCE + 2, width);
        List<double[]> signals = new ArrayList<>();
        for (int first = 0; first < coefficients.size(); first += width) {
            List<Coefficients> block = coefficients.subList(first, Math.min(coefficients.size(), first + width));
            for (int band = 0; band < bands.length; band++) {
                double[][] vectors = new double[block.size()][];
                for (int lane = 0; lane < vectors.length; lane++) {
                    vectors[lane] = block.get(lane).band(band);
                }
                recurrence.pack(renumbering, vectors, width, bands[band]);
            }
            recurrence.forSteps(
                    order + 1,
                    bands.length + TERMS_AT_ONCE + 2,
                    width,
                    (step, from, to) -> clenshawStep(order - step, bands, sums, width, from, to));

            signals.addAll(List.of(recurrence.unpack(renumbering, sums[0], width, block.size())));
        }
        recurrence.giveBack(bands);
        recurrence.giveBack(Arrays.copyOf(sums, TERMS_AT_ONCE + 2));
        return signals;
    }

    /** Sets b_k = sum_j c_jk x_j + M b_(k+1) - b_(k+2), where b_1 counts half. The result is b_0. */
    private void clenshawStep(int k, double[][] bands, double[][] sums, int width, int from, int to) {
        if (k == order) {
            clear(new double[][] {sums[order + 1]}, from * width, to * width);
        }
        if ((order - k) % TERMS_AT_ONCE == 0) {
            int lowest = Math.max(0, k - TERMS_AT_ONCE + 1);
            double[][] factors = Arrays.copyOfRange(byTerm, lowest, k + 1);
            double[][] coming = Arrays.copyOfRange(sums, lowest, k + 1);
            for (int start = from * width; start < to * width; start += Rows.TILE) {
                int end = Math.min(to * width, start + Rows.TILE);
                clear(coming, start, end);
                Rows.combine(factors, bands, 0, bands.length, coming, start, end);
            }
        }

        if (k < order) {
            recurrence.step(width, sums[k + 1], sums[k + 2], sums[k], true, from, to);
        }
        if (k == 1) {
            halve(sums[1], from * width, to * width);
        }
    }

    /** Returns a block for each term, where terms that are {@code size} apart share one. */
    private double[][] ring(int size, int width) {
        double[][] blocks = recurrence.borrow(size, width);
        double[][] ring = new double[Math.max(size, order + 2)][];
        Arrays.setAll(ring, k -> blocks[k % size]);
        return ring;
    }

    /** The width changes the time and the memory, never the result. */
    private int widthFor(int vectors) {
        double bytesPerLane = (double) Double.BYTES * vertexCount() * (bandCount() + TERMS_AT_ONCE + 2);
        for (int width = WIDEST; width >= 4; width /= 2) {
            boolean indexable = (long) vertexCount() * width < Integer.MAX_VALUE - Rows.TILE;
            double bytes = width * bytesPerLane;
            // Two thirds of the heap, and a little more of a small one, are left for what the caller holds.
            if (vectors > width / 2 && indexable && Heap.fits(3 * bytes + Math.min(bytes, SMALL_HEAP_RESERVE))) {
                return width;
            }
        }
        return 1;
    }

    private static void clear(double[][] blocks, int from, int to) {
        for (double[] block : blocks) {
            Arrays.fill(block, from, to, 0);
        }
    }

    private static void halve(double[] block, int from, int to) {
        for (int i = from; i < to; i++) {
            block[i] /= 2;
        }
    }

    @Override
    public double tightnessError() {
        int points = 16 * order;
        double worst = 0;
        for (int point = 0; point <= points; point++) {
            double lambda = recurrence.bound() * (1 - Math.cos(Math.PI * point / points)) / 2;
            double sum = 0;
            for (Kernel polynomial : polynomials) {
                double gain = polynomial.at(lambda);
                sum += gain * gain;
            }
            worst = Math.max(worst, Math.abs(sum - 1));
        }
        // Between points this close, a polynomial of twice the order rises by less than 2%.
        return 1.02 * worst;
    }

    @FunctionalInterface
    private interface BlockSink {
        void accept(double[][] bands, int width, int count);
    }
}
