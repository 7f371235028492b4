package io.graphsure.tables;

import io.graphsure.core.DenoiseResult;
import io.graphsure.core.Denoiser;
import io.graphsure.core.exception.InvalidInputException;
import io.graphsure.core.exception.Wording;
import io.graphsure.core.execution.Workers;
import io.graphsure.core.plan.Plan;
import io.graphsure.core.plan.Readings;
import io.graphsure.core.plugin.Named;
import io.graphsure.core.plugin.Plugins;
import io.graphsure.tables.internal.live.LiveRun;
import io.graphsure.tables.internal.live.ModelFile;
import io.graphsure.tables.internal.live.ModelState;
import io.graphsure.tables.internal.live.Training;
import io.graphsure.tables.spi.Forecaster;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import java.util.ServiceLoader;

/**
 * What was learned from a table of times, to clean later ones with. It needs no graph, and can be saved. Immutable.
 *
 * <pre>{@code
 * Model model = Model.learn(denoiser, Readings.of(Collections.nCopies(20, noisy)), ids);
 * double[] clean = model.stream().next(noisy).values();
 * }</pre>
 */
public final class Model {
    private final ModelState state;
    private final List<Named<Forecaster>> forecasters;

    Model(ModelState state, List<Named<Forecaster>> forecasters) {
        this.state = state;
        this.forecasters = forecasters;
    }

    /**
     * Learns from a table of at least 20 times of one variable, with the {@link Forecaster}s that are installed.
     *
     * @param ids the name of each vertex
     * @throws InvalidInputException if the table is too short, or is not one of measurements or of counts
     */
    public static Model learn(Denoiser denoiser, Readings history, List<String> ids) {
        return learn(denoiser, history, denoiser.denoiseTable(history), ids, Plugins.discover());
    }

    /**
     * The same for a table that has been {@linkplain Denoiser#denoiseTable denoised} already, and with the forecasters
     * among some plug-ins.
     */
    public static Model learn(
            Denoiser denoiser, Readings history, List<DenoiseResult> results, List<String> ids, Plugins plugins) {
        List<Named<Forecaster>> installed = forecastersIn(plugins);
        return new Model(Training.learn(denoiser, history, results, ids, installed), installed);
    }

    private static List<Named<Forecaster>> forecastersIn(Plugins plugins) {
        return plugins.services(Forecaster.class, loader -> ServiceLoader.load(Forecaster.class, loader)).stream()
                .map(each -> Named.of("Forecaster", each.name(), each))
                .toList();
    }

    /**
     * Reads a model, and leaves the stream open.
     *
     * @throws InvalidInputException if it is damaged, too large or of a newer format, or needs a forecaster that is not
     *     installed
     * @throws IOException if the stream fails
     */
    public static Model load(InputStream in) throws IOException {
        return load(in, Plugins.discover());
    }

    /**
     * The same, with the forecasters among some plug-ins.
     *
     * @throws IOException if the stream fails
     */
    public static Model load(InputStream in, Plugins plugins) throws IOException {
        ModelState state = ModelFile.read(in);
        List<Named<Forecaster>> installed = forecastersIn(plugins);
        List<Named<Forecaster>> needed = state.texts("forecasters").stream()
                .map(name -> installed.stream()
                        .filter(each -> each.name().equals(name))
                        .findAny()
                        .orElseThrow(() -> new InvalidInputException(
                                "The model needs the forecaster \"" + name + "\", which is not installed.")))
                .toList();
        // Setting up a run checks that the parts fit.
        LiveRun unused = new LiveRun(state, needed, Workers.of(1));
        return new Model(state, needed);
    }

    /**
     * Writes the model, and leaves the stream open.
     *
     * @throws IOException if the stream fails
     */
    public void save(OutputStream out) throws IOException {
        ModelFile.write(state, out);
    }

    /** Returns the name of each vertex, in the order of the readings. */
    public List<String> ids() {
        return state.texts("ids");
    }

    /** Starts to clean later times. Streams do not affect the model or each other. */
    public ModelStream stream() {
        return stream(Plan.EMPTY, Wording.JAVA);
    }

    /**
     * The same with settings for the results: intervals, a line for exceedance, limits, and whether bad readings are
     * replaced.
     */
    public ModelStream stream(Plan plan, Wording wording) {
        return new ModelStream(state.copy(), forecasters, plan, wording);
    }
}
