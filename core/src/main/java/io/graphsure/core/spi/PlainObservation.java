package io.graphsure.core.spi;

import io.graphsure.core.transform.Coefficients;
import java.util.Optional;

/** An observation of a whole graph. */
record PlainObservation(Coefficients coefficients, double sigma, Optional<Coefficients> truth) implements Observation {}
