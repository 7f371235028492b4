package io.graphsure.cli;

import io.graphsure.core.DenoiseResult;
import io.graphsure.core.Denoiser;
import io.graphsure.core.spi.SureCurve;
import io.graphsure.io.SignalTable;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.OptionalInt;

/** Writes {@code --curves}: a row for each point of each SURE curve. */
final class CurveTable implements ResultSink {
    private final Writer out;
    private final Csv csv;
    private final Terminal terminal;
    private final Denoiser denoiser;
    private final SignalTable table;
    private boolean empty = true;

    CurveTable(OutputStream out, boolean guarded, Terminal terminal, Denoiser denoiser, SignalTable table)
            throws IOException {
        this.out = new OutputStreamWriter(out, StandardCharsets.UTF_8);
        this.terminal = terminal;
        this.denoiser = denoiser;
        this.table = table;
        csv = new Csv(this.out, guarded, "signal", "band", "threshold", "sure", "chosen");
    }

    @Override
    public void accept(int signal, DenoiseResult result) throws IOException {
        for (SureCurve curve : denoiser.sureCurves(table.signal(signal), result.sigma())) {
            OptionalInt band = curve.chosen().band();
            String bandName = band.isPresent() ? Integer.toString(band.getAsInt()) : "all";
            double[] thresholds = curve.thresholds();
            double[] risks = curve.risks();
            for (int i = 0; i < risks.length; i++) {
                boolean chosen = thresholds[i] == curve.chosen().value();
                csv.row(table.names().get(signal), bandName, thresholds[i], risks[i], chosen ? 1 : 0);
            }
            empty = false;
        }
    }

    @Override
    public void finish() throws IOException {
        out.flush();
        if (empty) {
            terminal.warn("--curves has no rows: SURE has a curve only for a continuous rule with thresholds, and"
                    + " for sigma above 0.");
        }
    }
}
