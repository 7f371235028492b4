package io.graphsure.mesh;

import io.graphsure.core.DenoiseResult;
import io.graphsure.core.exception.InvalidInputException;
import io.graphsure.core.exception.Wording;
import io.graphsure.core.execution.ProgressListener;
import io.graphsure.core.execution.Workers;
import io.graphsure.core.pipeline.Settings;
import io.graphsure.core.plan.Plan;
import io.graphsure.core.spectral.EngineSettings;
import java.util.List;
import java.util.Objects;

/**
 * Removes the noise from a scanned surface, and keeps its edges sharp.
 *
 * <pre>{@code
 * List<DenoiseResult> clean = new MeshDenoiser().denoise(List.of(x, y, z), faces);
 * double[] cleanX = clean.get(0).values();
 * }</pre>
 *
 * <p>The signal is the face normals, on the graph of faces that share an edge. The vertices are moved to minimise their
 * squared distance from the input plus a penalty on each angle between neighbouring normals. The penalty is strong
 * where the surface is flat or evenly curved, and lets go at a crease. The noise level comes from the data, and SURE
 * weighs a fit for machined parts against one for organic shapes.
 *
 * <p>Time and memory are linear in the number of faces. The result turns, moves and scales with the input, and has the
 * same bits on any number of threads. Once it is set up, a denoiser may be shared by threads.
 */
public final class MeshDenoiser {
    private Plan plan = Plan.EMPTY;
    private ProgressListener progress = ProgressListener.NONE;
    private Wording wording = Wording.JAVA;

    /** Starts with the defaults. */
    public MeshDenoiser() {}

    /**
     * Takes the settings from a plan: a sigma that is a number, the limits of the coordinates, the seed and the
     * threads.
     */
    public MeshDenoiser plan(Plan chosen) {
        plan = Objects.requireNonNull(chosen);
        return this;
    }

    /**
     * Sets the noise level: the root mean square of the noise along the surface's normal, in the unit of the
     * coordinates. Noise that is alike in all directions has this level on each coordinate. By default it is estimated.
     *
     * @throws InvalidInputException unless it is from 0 to 1e60
     */
    public MeshDenoiser sigma(double known) {
        return plan(plan.with(Settings.SIGMA, known));
    }

    /** Sets the seed of the probe that SURE uses. The default is 0. */
    public MeshDenoiser seed(long randomSeed) {
        return plan(plan.with(EngineSettings.SEED, randomSeed));
    }

    /** Sets the most threads to use. The default is one for each core. */
    public MeshDenoiser threads(int count) {
        return plan(plan.with(EngineSettings.THREADS, count));
    }

    /** Sets who hears how far the work has come. */
    public MeshDenoiser progress(ProgressListener listener) {
        progress = Objects.requireNonNull(listener);
        return this;
    }

    /** Sets the terms in which warnings name settings. The default is Java's. */
    public MeshDenoiser wording(Wording terms) {
        wording = Objects.requireNonNull(terms);
        return this;
    }

    /**
     * Returns the denoised x, y and z, which share their sigma, warnings and provenance. No argument is changed or
     * kept.
     *
     * <p>The mesh may have borders, holes, faces without area, edges with more than two faces, and any winding.
     * Vertices at exactly the same place move together, and one that no face uses stays where it is.
     *
     * @param coordinates x, y and z of each vertex, from -1e60 to 1e60
     * @param faces the three or more vertices around each face, counted from 0
     * @throws InvalidInputException if either is not so, or the heap is too small
     */
    public List<DenoiseResult> denoise(List<double[]> coordinates, int[][] faces) {
        Workers workers = plan.find(EngineSettings.THREADS).map(Workers::of).orElseGet(Workers::allCores);
        return new MeshMethod(new MeshInput(coordinates, faces, workers), plan, progress)
                .run().stream()
                        .map(axis -> DenoiseResult.of(axis, plan, wording))
                        .toList();
    }
}
