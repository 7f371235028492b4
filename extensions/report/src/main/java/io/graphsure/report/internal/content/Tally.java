package io.graphsure.report.internal.content;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.EnumSet;
import java.util.Set;

/**
 * Running sums over every signal, whether or not the page has room for it. The statistics take one figure from each.
 */
final class Tally {
    final Set<Quantity> quantities = EnumSet.noneOf(Quantity.class);
    final DoubleSummaryStatistics sigmas = new DoubleSummaryStatistics();
    final DoubleSummaryStatistics errors = new DoubleSummaryStatistics();
    final DoubleSummaryStatistics changes = new DoubleSummaryStatistics();

    /** The typical change over the standard deviation of the values. */
    final DoubleSummaryStatistics relativeChanges = new DoubleSummaryStatistics();

    final DoubleSummaryStatistics intervalWidths = new DoubleSummaryStatistics();
    final PlacedFindings findings = new PlacedFindings();

    /** These cover the columns that came back unchanged too. */
    final PlacedFindings decisions = new PlacedFindings();

    int signals;
    long values;
    long filled;
    long leftEmpty;
    long setAside;
    long replaced;
    long used;
    double noisyTotal;
    double denoisedTotal;
    boolean sigmaEstimated;

    void add(ShownSignal signal) {
        signals++;
        values += signal.noisy().length;
        setAside += signal.result().outliers().length;
        replaced += signal.isRefilled() ? signal.result().outliers().length : 0;
        for (int v = 0; v < signal.noisy().length; v++) {
            if (Double.isNaN(signal.denoised()[v])) {
                leftEmpty++;
            } else if (Double.isNaN(signal.noisy()[v])) {
                filled++;
            }
        }
        findings.add(signal, FindingPlace.VERDICT::takes);
        if (signal.used().findAny().isPresent()) {
            addNoise(signal);
            addChange(signal);
        }
        Arrays.stream(signal.intervalWidths())
                .filter(Double::isFinite)
                .average()
                .ifPresent(intervalWidths);
    }

    private void addNoise(ShownSignal signal) {
        quantities.add(signal.quantity());
        signal.result().estimatedRmse().ifPresent(errors);
        if (signal.quantity().hasSigma()) {
            sigmas.accept(signal.result().sigma());
            sigmaEstimated |= !signal.result().sigmaSource().equals("given");
        }
    }

    private void addChange(ShownSignal signal) {
        double[] noisy = signal.noisy();
        DoubleSummaryStatistics read = signal.used().mapToDouble(v -> noisy[v]).summaryStatistics();
        double mean = read.getAverage();
        double change = signal.typicalChange();
        changes.accept(change);
        if (read.getMin() < read.getMax()) {
            double squares = signal.used()
                    .mapToDouble(v -> (noisy[v] - mean) * (noisy[v] - mean))
                    .sum();
            relativeChanges.accept(squares > 0 ? change / Math.sqrt(squares / read.getCount()) : 0);
        }
        used += read.getCount();
        noisyTotal += read.getSum();
        denoisedTotal += signal.used().mapToDouble(v -> signal.denoised()[v]).sum();
    }
}
