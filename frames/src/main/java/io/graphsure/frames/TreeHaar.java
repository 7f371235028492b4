package io.graphsure.frames;

import io.graphsure.core.spectral.SpectralEngine;
import io.graphsure.core.spi.TightFrame;
import io.graphsure.core.transform.Transform;

/** The Haar basis on a random spanning tree. */
record TreeHaar() implements TightFrame {
    @Override
    public Transform prepare(SpectralEngine engine) {
        return new HaarTransform(
                engine.graph(), TreeSplitter.split(SpanningForest.random(engine.graph(), engine.seed())));
    }
}
