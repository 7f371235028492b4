package io.graphsure.core.internal.method.mixture;

import io.graphsure.core.plugin.Named;
import io.graphsure.core.spi.ThresholdRule;
import io.graphsure.core.spi.TightFrame;

/** One estimator: analyze with a frame, apply a rule, synthesize. Candidates with one frame share its work. */
public record FrameRule(Named<TightFrame> frame, Named<ThresholdRule> rule) {}
