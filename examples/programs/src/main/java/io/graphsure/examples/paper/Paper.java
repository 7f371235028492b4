package io.graphsure.examples.paper;

import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;

/** Runs the experiments of "Data-driven Thresholding in Denoising with Spectral Graph Wavelet Transform". */
public final class Paper {
    private static final Map<String, Consumer<Experiments>> SECTIONS = sections();

    private Paper() {}

    /** Takes the data folder, then the names of the sections to run, or none for all. */
    public static void main(String[] args) throws IOException {
        int status = run(List.of(args), System.out, System.err);
        if (status != 0) {
            System.exit(status);
        }
    }

    static int run(List<String> args, PrintStream out, PrintStream err) throws IOException {
        List<String> names = List.copyOf(args.size() > 1 ? args.subList(1, args.size()) : SECTIONS.keySet());
        if (args.isEmpty() || !SECTIONS.keySet().containsAll(names)) {
            err.println(
                    "Give the data folder, then any of these sections: " + String.join(", ", SECTIONS.keySet()) + ".");
            return 2;
        }
        Path folder = Path.of(args.get(0));
        if (!Files.isRegularFile(folder.resolve(DataFolder.INDEX))) {
            err.println(folder + " has no " + DataFolder.INDEX + ". Give the folder that docs/paper.md describes.");
            return 2;
        }
        Experiments experiments = new Experiments(new DataFolder(folder), out);
        out.println("Mean SNR in dB. The published figure is in brackets, and ! marks a difference over 0.3 dB.");
        for (String name : names) {
            out.printf("%n## %s%n", name);
            Objects.requireNonNull(SECTIONS.get(name)).accept(experiments);
        }
        return 0;
    }

    private static Map<String, Consumer<Experiments>> sections() {
        Map<String, Consumer<Experiments>> sections = new LinkedHashMap<>();
        sections.put("minnesota", Experiments::minnesota);
        sections.put("pittsburgh", Experiments::pittsburgh);
        sections.put("facebook", Experiments::facebook);
        sections.put("bases", Experiments::bases);
        sections.put("taxi", Experiments::taxi);
        sections.put("correlated", Experiments::correlated);
        sections.put("blocks", Experiments::blocks);
        return sections;
    }
}
