package io.graphsure.estimators;

import io.graphsure.core.graph.Graph;
import io.graphsure.core.noise.NoiseMap;
import io.graphsure.core.spi.NoiseModel;

/** A model with the name that provenance and errors give it. */
record NamedModel(String name, NoiseModel model) implements NoiseModel {
    @Override
    public NoiseMap prepare(Graph graph) {
        return model.prepare(graph);
    }

    @Override
    public String toString() {
        return name;
    }
}
