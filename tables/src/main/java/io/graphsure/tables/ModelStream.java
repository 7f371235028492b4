package io.graphsure.tables;

import io.graphsure.core.DenoiseResult;
import io.graphsure.core.exception.Wording;
import io.graphsure.core.execution.Workers;
import io.graphsure.core.plan.Plan;
import io.graphsure.core.plugin.Named;
import io.graphsure.tables.internal.live.LiveRun;
import io.graphsure.tables.internal.live.ModelState;
import io.graphsure.tables.spi.Forecaster;
import java.util.List;
import java.util.OptionalDouble;

/**
 * Cleans readings as they arrive. Each result depends only on its own time and earlier ones, and memory does not grow.
 * Not thread-safe.
 */
public final class ModelStream {
    private final ModelState state;
    private final List<Named<Forecaster>> forecasters;
    private final Plan plan;
    private final Wording wording;
    private final LiveRun run;

    ModelStream(ModelState state, List<Named<Forecaster>> forecasters, Plan plan, Wording wording) {
        this.state = state;
        this.forecasters = forecasters;
        this.plan = plan;
        this.wording = wording;
        run = new LiveRun(state, forecasters, Workers.allCores());
    }

    /**
     * Cleans the time after the last.
     *
     * @param readings one for each of the model's ids, with NaN or a marker where there is none
     */
    public DenoiseResult next(double[] readings) {
        return next(Double.NaN, readings);
    }

    /**
     * Cleans the readings of a time, in the unit of the history's times. A model of a history without times ignores it.
     *
     * @throws io.graphsure.core.exception.InvalidInputException if it is not after the last. The stream is then as it
     *     was
     */
    public DenoiseResult next(double time, double[] readings) {
        return run.next(time, readings, plan, wording);
    }

    /** Returns the time of the latest readings, if the history had times. */
    public OptionalDouble lastTime() {
        return run.lastTime();
    }

    /** Returns the model as it now is. A stream of that goes on exactly as this one does. */
    public Model model() {
        return new Model(state.copy(), forecasters);
    }
}
