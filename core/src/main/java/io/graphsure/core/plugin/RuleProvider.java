package io.graphsure.core.plugin;

import io.graphsure.core.spi.ThresholdRule;

/** The service through which a {@link ThresholdRule} is found by name. */
public interface RuleProvider extends Provider<ThresholdRule> {}
