package io.graphsure.cli;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import io.graphsure.core.DenoiseResult;
import io.graphsure.core.graph.Graph;
import io.graphsure.core.pipeline.Share;
import io.graphsure.core.plan.Finding;
import io.graphsure.core.spi.FittedThreshold;
import io.graphsure.io.SignalTable;
import io.graphsure.tables.Check;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Writes {@code --summary} as the results come. */
final class Summary implements ResultSink {
    private static final int FORMAT_VERSION = 1;

    private final JsonGenerator json;
    private final Terminal terminal;
    private final SignalTable table;

    /** The plan that ran for the first signal that was denoised, or else for the first. */
    private Map<String, String> provenance = Map.of();

    private boolean anyDenoised;

    private @Nullable Check check;

    Summary(OutputStream out, Terminal terminal, SignalTable table, Graph graph) throws IOException {
        this.terminal = terminal;
        this.table = table;

        json = new JsonFactory().createGenerator(out).useDefaultPrettyPrinter();
        json.writeStartObject();
        json.writeNumberField("formatVersion", FORMAT_VERSION);
        json.writeStringField("version", Main.version());

        json.writeNumberField("vertices", graph.vertexCount());
        json.writeNumberField("edges", graph.edgeCount());
        json.writeNumberField("components", graph.components().count());

        json.writeArrayFieldStart("signals");
    }

    @Override
    public void accept(int signal, DenoiseResult result) throws IOException {
        json.writeStartObject();
        if (signal == 0 || (!anyDenoised && !result.candidates().isEmpty())) {
            provenance = result.provenance();
            anyDenoised = !result.candidates().isEmpty();
        }
        json.writeStringField("name", table.names().get(signal));
        writeNumber("sigma", result.sigma());
        json.writeStringField("sigmaSource", result.sigmaSource());
        writeNumber("estimatedRmse", result.estimatedRmse().orElse(Double.NaN));
        json.writeNumberField("missing", result.missingCount());
        json.writeNumberField("outliers", result.outliers().length);
        json.writeArrayFieldStart("candidates");
        for (Share candidate : result.candidates()) {
            write(candidate);
        }
        json.writeEndArray();
        writeTexts("notes", result.notes());
        writeTexts("warnings", result.warnings());
        writeFindings(result.findings());
        writeProvenance(result.provenance());
        json.writeEndObject();
    }

    @Override
    public void finish() throws IOException {
        json.writeEndArray();
        json.writeStringField("engine", provenance.getOrDefault("engine", "none"));
        writeProvenance(provenance);
        writeTexts("warnings", terminal.warnings());
        if (check != null) {
            write(check);
        }
        json.writeEndObject();
        json.writeRaw('\n');
        json.close();
    }

    /** Takes a check, which is written at the end. */
    void add(Check made) {
        check = made;
    }

    private void write(Check made) throws IOException {
        json.writeObjectFieldStart("check");
        json.writeStringField("verdict", Converters.nameOf(made.verdict()));
        json.writeStringField("hidden", made.hidEvents() ? "events" : "readings");
        json.writeNumberField("count", made.count());
        writeNumber("rmse", made.rmse());
        writeNumber("fillRmse", made.fillRmse().orElse(Double.NaN));
        writeNumbers("rivals", made.rivals());
        writeNumber("coverage", made.coverage().orElse(Double.NaN));
        writeFindings(made.findings());
        json.writeEndObject();
    }

    private void writeFindings(List<Finding> findings) throws IOException {
        json.writeArrayFieldStart("findings");
        for (Finding finding : findings) {
            write(finding);
        }
        json.writeEndArray();
    }

    private void writeProvenance(Map<String, String> settings) throws IOException {
        json.writeObjectFieldStart("provenance");
        for (Map.Entry<String, String> setting : settings.entrySet()) {
            json.writeStringField(setting.getKey(), setting.getValue());
        }
        json.writeEndObject();
    }

    private void write(Finding finding) throws IOException {
        json.writeStartObject();
        json.writeStringField("code", finding.code());
        json.writeStringField("severity", Converters.nameOf(finding.severity()));
        json.writeStringField("text", finding.in(terminal.wording()));
        json.writeStringField("subject", finding.subject());
        json.writeStringField("remedy", finding.remedyIn(terminal.wording()));
        writeNumbers("figures", finding.figures());
        writeTexts(
                "vertices",
                Arrays.stream(finding.vertices())
                        .mapToObj(table.labeledGraph().labels()::get)
                        .toList());
        json.writeEndObject();
    }

    private void writeNumbers(String name, Map<String, Double> numbers) throws IOException {
        json.writeObjectFieldStart(name);
        for (Map.Entry<String, Double> number : numbers.entrySet()) {
            writeNumber(number.getKey(), number.getValue());
        }
        json.writeEndObject();
    }

    private void write(Share candidate) throws IOException {
        json.writeStartObject();
        json.writeStringField("frame", candidate.frame());
        json.writeStringField("rule", candidate.rule());
        writeNumber("weight", candidate.weight());
        if (!candidate.parameters().isEmpty()) {
            writeNumbers("parameters", candidate.parameters());
        }
        if (!candidate.thresholds().isEmpty()) {
            json.writeArrayFieldStart("thresholds");
            for (FittedThreshold threshold : candidate.thresholds()) {
                write(threshold);
            }
            json.writeEndArray();
        }
        json.writeEndObject();
    }

    private void write(FittedThreshold threshold) throws IOException {
        json.writeStartObject();
        if (threshold.band().isPresent()) {
            json.writeNumberField("band", threshold.band().getAsInt());
        } else {
            json.writeNullField("band");
        }
        writeNumber("value", threshold.value());
        writeNumber("sure", threshold.sure().orElse(Double.NaN));
        json.writeEndObject();
    }

    /** JSON has no NaN and no infinity. */
    private void writeNumber(String name, double value) throws IOException {
        if (Double.isFinite(value)) {
            json.writeNumberField(name, value);
        } else {
            json.writeNullField(name);
        }
    }

    private void writeTexts(String name, List<String> texts) throws IOException {
        json.writeArrayFieldStart(name);
        for (String text : texts) {
            json.writeString(text);
        }
        json.writeEndArray();
    }
}
