package io.graphsure.report.page;

import io.graphsure.core.Denoiser;
import io.graphsure.core.spectral.FilterBank;
import io.graphsure.core.spectral.Kernel;
import io.graphsure.core.transform.Transform;
import io.graphsure.report.content.Markup;
import java.util.Arrays;
import java.util.List;
import java.util.Map;

/** Plots each frame's kernels over the graph's spectrum. */
final class FilterBanks {
    private static final int POINTS = 200;
    private static final int MOST_KERNELS = 64;
    private static final int SERIES_COLORS = 6;

    private FilterBanks() {}

    static void write(Markup html, Denoiser denoiser) {
        html.open("section", "class", "card").element("h2", "Filter banks").open("div", "class", "banks");
        String note = "Each line is one band's gain. Low frequencies are the parts of a signal that vary slowly.";
        for (Map.Entry<String, Transform> frame : denoiser.transforms().entrySet()) {
            if (frame.getValue() instanceof FilterBank bank && bank.bandCount() > 1) {
                html.open("figure").element("figcaption", frame.getKey() + ", " + bank.bandCount() + " bands");
                plot(html, bank.kernels(), denoiser.engine().spectrum().largest());
                html.close();
            } else {
                note += " The frame " + frame.getKey() + " has no bands of frequency to plot.";
            }
        }
        html.close().element("p", note, "class", "note").close();
    }

    private static void plot(Markup html, List<Kernel> kernels, double largest) {
        // The points crowd towards 0, where the bands are narrow.
        double[] frequencies = Arrays.stream(Chart.evenly(0, 1, POINTS))
                .map(t -> t * t * largest)
                .toArray();
        Chart chart = new Chart(
                html,
                Chart.Axis.spanning("Frequency (eigenvalue of the Laplacian)", frequencies),
                new Chart.Axis("Gain", 0, 1.05));
        for (int band = 0; band < Math.min(MOST_KERNELS, kernels.size()); band++) {
            chart.line(
                    frequencies,
                    Arrays.stream(frequencies).map(kernels.get(band)::at).toArray(),
                    "series" + band % SERIES_COLORS);
        }
        chart.close();
    }
}
