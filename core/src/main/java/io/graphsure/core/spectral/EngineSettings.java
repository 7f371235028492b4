package io.graphsure.core.spectral;

import io.graphsure.core.exception.InvalidInputException;
import io.graphsure.core.execution.Effort;
import io.graphsure.core.execution.Workers;
import io.graphsure.core.graph.Laplacian;
import io.graphsure.core.plan.Setting;
import java.util.List;

/** The settings of a {@link SpectralEngine}, each of which a method of {@link SpectralEngineBuilder} describes. */
public final class EngineSettings {
    private static final int HIGHEST_ORDER = 10_000;

    /** Which Laplacian is used. */
    public static final Setting<Laplacian> LAPLACIAN = Setting.choice(
                    "laplacian", "SpectralEngineBuilder.laplacian", "The Laplacian.", Laplacian.class)
            .orElse(Laplacian.COMBINATORIAL);

    /** Which engine is used. */
    public static final Setting<EngineKind> ENGINE = Setting.choice(
                    "engine",
                    "SpectralEngineBuilder.engineKind",
                    "An eigendecomposition, or polynomials, or whichever suits the size.",
                    EngineKind.class)
            .orElse(EngineKind.AUTO);

    /** How much time may be spent on quality. */
    public static final Setting<Effort> EFFORT = Setting.choice(
                    "effort", "SpectralEngineBuilder.effort", "Trades time for quality.", Effort.class)
            .orElse(Effort.NORMAL);

    /** The order of the Chebyshev polynomials. */
    public static final Setting<Integer> ORDER = Setting.whole(
                    "order",
                    "SpectralEngineBuilder.order",
                    "The order of the Chebyshev polynomials. Default: from the graph.",
                    int.class,
                    Integer::valueOf)
            .checkedBy(order -> {
                if (order < 1 || order > HIGHEST_ORDER) {
                    throw new InvalidInputException(
                            "The order must be from 1 to " + HIGHEST_ORDER + ", but was " + order + ".");
                }
            });

    /** The seed of all randomness. */
    public static final Setting<Long> SEED = Setting.whole(
                    "seed", "SpectralEngineBuilder.seed", "The seed of all randomness.", long.class, Long::valueOf)
            .orElse(0L);

    /** The most threads to use. */
    public static final Setting<Integer> THREADS = Setting.whole(
                    "threads",
                    "SpectralEngineBuilder.threads",
                    "Default: one for each core.",
                    int.class,
                    Integer::valueOf)
            .checkedBy(Workers::of);

    /** All of these. */
    public static final List<Setting<?>> ALL = List.of(LAPLACIAN, ENGINE, EFFORT, ORDER, SEED, THREADS);

    private EngineSettings() {}
}
