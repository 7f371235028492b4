package io.graphsure.cli;

import io.graphsure.core.DenoiseResult;
import io.graphsure.io.SignalTable;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/** Writes {@code --outliers-out}: a row for each value that was set aside. */
final class OutlierTable implements ResultSink {
    private final Writer out;
    private final Csv csv;
    private final SignalTable table;
    private final Exposures exposures;

    OutlierTable(OutputStream out, boolean guarded, SignalTable table, Exposures exposures) throws IOException {
        this.out = new OutputStreamWriter(out, StandardCharsets.UTF_8);
        this.table = table;
        this.exposures = exposures;
        csv = new Csv(this.out, guarded, "vertex", "signal", "value", "estimate", "reason");
    }

    @Override
    public void accept(int signal, DenoiseResult result) throws IOException {
        int[] vertices = result.outliers();
        if (vertices.length > 0) {
            double[] read = exposures.asRead(table, signal);
            double[] estimates = result.values();
            for (int v : vertices) {
                String reason = result.outlierReasons().stream()
                        .filter(each -> Arrays.binarySearch(each.vertices(), v) >= 0)
                        .findFirst()
                        .orElseThrow()
                        .code();
                csv.row(table.labeledGraph().labels().get(v), table.names().get(signal), read[v], estimates[v], reason);
            }
        }
    }

    @Override
    public void finish() throws IOException {
        out.flush();
    }
}
