package io.graphsure.tables.internal.gap;

import java.util.List;

/** Fills anew with {@linkplain BandFill a covariance for each octave in time}, fitted to the others' mixture. */
public final class BandFiller extends TileFiller {
    @Override
    public String name() {
        return "bands";
    }

    @Override
    public boolean buildsOnOthers() {
        return true;
    }

    @Override
    List<double[][]> fill(double[][] start, boolean[][] gaps, double[][] nearness) {
        return List.<double[][]>of(BandFill.refill(start, gaps, nearness));
    }
}
