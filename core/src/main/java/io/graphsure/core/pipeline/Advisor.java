package io.graphsure.core.pipeline;

import io.graphsure.core.plan.Plan;
import io.graphsure.core.plan.Readings;
import java.util.List;

/** Recognises what a table holds, and chooses settings that the user left open. It runs before any other step. */
public interface Advisor extends Service {
    /**
     * Returns its advice. That on a setting which the user or an earlier advisor has chosen is dropped. The frames, the
     * rules and the noise model are prepared beforehand, so advice on those has no effect.
     *
     * @param data is in the order of the bench's engine, without the markers that are known so far
     * @param plans what has been chosen so far, for each column
     */
    List<Advice> advise(Readings data, List<Plan> plans, Workbench bench);
}
