package io.graphsure.core.pipeline;

import java.util.List;

/** A way to fill gaps. It gets weight as far as it predicts cells that are hidden from it. */
public interface GapFiller extends Service {
    /** Returns whether it has anything to offer for a problem with gaps. */
    boolean suits(Problem problem);

    /** Returns true to run after the others, when the gaps hold their best mixture and not a rough interpolation. */
    default boolean buildsOnOthers() {
        return false;
    }

    /**
     * Returns one or more fills, and as many if the problem has further gaps. Each has a finite value for every gap, in
     * the order of {@link Cells#inGaps}. The problem's gaps hold the fill so far.
     */
    List<double[]> fill(Problem problem);
}
