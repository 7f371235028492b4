package io.graphsure.core.internal.settings;

import io.graphsure.core.execution.Effort;
import java.util.List;

/** The plug-ins that are used where none is named. Core knows them only by their specs. */
final class DefaultCandidates {
    static final String FRAME = "sgwt";
    static final String RULE = "james-stein";
    static final String SIGMA = "robust";

    private static final String DEEP = "scales:layout=deep";
    private static final String WIDE = "scales:layout=wide";
    private static final String SHALLOW = "scales:layout=shallow";
    private static final String VERTICES = "identity";

    /** In the order of a greedy selection: each adds the most to those before it. */
    private static final List<Specs> RANKED = List.of(
            new Specs(DEEP, "sparse-dense"),
            new Specs(VERTICES, "total-variation"),
            new Specs(VERTICES, "neighborhood:sigmas=2"),
            new Specs(VERTICES, "diffusion"),
            new Specs(DEEP, "linear:margin=1"),
            new Specs(WIDE, "power:beta=4,threshold=4sigma"),
            new Specs(VERTICES, "gate:sigmas=4"),
            new Specs(SHALLOW, "neighborhood:sigmas=2"),
            new Specs(SHALLOW, "power:beta=4,threshold=4sigma"),
            new Specs(DEEP, "neighborhood:sigmas=1.6,across=0.2"),
            new Specs(DEEP, "linear:margin=2"),
            new Specs(VERTICES, "neighborhood:sigmas=2.8"),
            new Specs(DEEP, "linear:margin=0"),
            new Specs(VERTICES, "gate:sigmas=3"),
            new Specs(SHALLOW, "gate:sigmas=4"),
            new Specs(VERTICES, "diffusion:width=2"),
            new Specs(WIDE, "sparse-dense"));

    private DefaultCandidates() {}

    /** Returns the candidates of the automatic method. */
    static List<Specs> automatic(Effort effort) {
        return switch (effort) {
            case LOW -> RANKED.subList(0, 7);
            case NORMAL -> RANKED.subList(0, 12);
            case HIGH -> RANKED;
        };
    }

    record Specs(String frame, String rule) {}
}
