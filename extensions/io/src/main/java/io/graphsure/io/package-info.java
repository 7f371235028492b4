/**
 * Reads graphs, points and signal tables, and writes the results back in the form they came in.
 *
 * <pre>{@code
 * LabeledGraph roads = new GraphReader().read(Path.of("roads.csv"));
 * try (SignalTable speeds = new SignalReader().join(Path.of("speeds.csv"), roads);
 *         TableWriter writer = speeds.writer()) {
 *     Denoiser denoiser = Denoiser.builder(speeds.graph()).build();
 *     writer.put(0, denoiser.denoise(speeds.signal(0)).values());
 *     writer.writeTo(Path.of("smooth.csv"));
 * }
 * }</pre>
 *
 * <p>A reader finds out what it can from the file, so all its settings are optional. Messages name each setting by its
 * method, or in another {@link io.graphsure.core.exception.Wording} on request. Files may be gzipped, and may be pipes.
 * Reading throws {@link io.graphsure.core.exception.InvalidInputException} for a file that is absent, malformed,
 * ambiguous or too large; {@link java.io.UncheckedIOException} if the disk fails; and
 * {@link java.util.concurrent.CancellationException} if the thread is interrupted.
 */
@NullMarked
package io.graphsure.io;

import org.jspecify.annotations.NullMarked;
