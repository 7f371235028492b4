package io.graphsure.examples.plugin;

import io.graphsure.core.plugin.FrameProvider;
import io.graphsure.core.plugin.Option;
import io.graphsure.core.plugin.Options;
import io.graphsure.core.spectral.Kernel;
import io.graphsure.core.spi.SpectralFrame;
import java.util.List;
import java.util.stream.IntStream;

/** Bands between heat kernels exp(-t lambda), each of which diffuses a quarter as long as the one before. */
public final class HeatFrame implements FrameProvider {
    private static final Option<Integer> BANDS =
            Option.integer("bands", "The number of bands.", 2, 8).withDefault("4");

    @Override
    public String name() {
        return "heat";
    }

    @Override
    public String summary() {
        return "Differences of heat kernels.";
    }

    @Override
    public List<Option<?>> options() {
        return List.of(BANDS);
    }

    @Override
    public SpectralFrame create(Options options) {
        int bands = options.get(BANDS);
        return spectrum -> Kernel.partition(IntStream.range(1, bands)
                .mapToDouble(band -> Math.pow(4, bands - band) / spectrum.largest())
                .<Kernel>mapToObj(time -> lambda -> Math.exp(-time * lambda))
                .toList());
    }
}
