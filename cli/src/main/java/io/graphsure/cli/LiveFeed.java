package io.graphsure.cli;

import io.graphsure.core.DenoiseResult;
import io.graphsure.core.exception.InvalidInputException;
import io.graphsure.core.pipeline.Estimate;
import io.graphsure.core.pipeline.Settings;
import io.graphsure.core.plan.Finding;
import io.graphsure.core.plan.Plan;
import io.graphsure.tables.ModelStream;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/**
 * Reads times as they arrive, and writes each result at once. Under a header, a line is a time followed by a value for
 * each sensor, or one sensor's value at one time. What cannot be cleaned is passed on as it came, with a message.
 */
final class LiveFeed {
    private final ModelStream stream;
    private final List<String> ids;
    private final Map<String, Integer> vertexOf = new HashMap<>();
    private final Plan plan;
    private final TableFlags flags;
    private final Terminal terminal;
    private final Writer out;
    private final boolean guarded;
    private final Map<String, Function<DenoiseResult, double[]>> parts = new LinkedHashMap<>();

    LiveFeed(
            ModelStream stream,
            List<String> ids,
            Plan plan,
            TableFlags flags,
            Terminal terminal,
            OutputStream out,
            boolean guarded) {
        this.guarded = guarded;
        this.stream = stream;
        this.ids = ids;
        this.plan = plan;
        this.flags = flags;
        this.terminal = terminal;
        this.out = new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8));
        ids.forEach(id -> vertexOf.put(id, vertexOf.size()));
        parts.put("", DenoiseResult::values);
        if (plan.has(Settings.LEVEL)) {
            parts.put("_lower", result -> result.lower().orElseThrow());
            parts.put("_upper", result -> result.upper().orElseThrow());
        }
        if (plan.has(Settings.ABOVE)) {
            parts.put("_above", result -> result.exceedance().orElseThrow());
        }
    }

    /** Cleans a time or, if it is not after the last, says so and returns its readings as they are. */
    static DenoiseResult cleanOrKeep(
            ModelStream stream, double time, double[] readings, Plan plan, String where, Terminal terminal) {
        try {
            return stream.next(time, readings);
        } catch (InvalidInputException refusal) {
            terminal.warnOfRow(where + ": " + refusal.getMessage() + " Its readings are passed on as they are.");
            return DenoiseResult.of(
                    Estimate.of(readings)
                            .withQuantiles(() -> (v, z) -> Double.NaN)
                            .recording(Settings.UNCHANGED.name(), "true"),
                    plan,
                    terminal.wording());
        }
    }

    void read(InputStream in) throws IOException {
        FeedLines lines = new FeedLines(in, flags.missing, terminal);
        List<String> header = lines.next();
        if (header.isEmpty()) {
            return;
        }
        if (!flags.isLong() && header.stream().anyMatch(vertexOf::containsKey)) {
            readRows(lines, header);
        } else {
            readLong(lines, header);
        }
    }

    private void readRows(FeedLines lines, List<String> header) throws IOException {
        boolean timed = !vertexOf.containsKey(header.get(0));
        List<String> unknown = header.stream()
                .skip(timed ? 1 : 0)
                .filter(name -> !vertexOf.containsKey(name))
                .toList();
        if (!unknown.isEmpty()) {
            terminal.warn("The model does not know \"" + String.join("\", \"", unknown)
                    + "\". Those values are passed on as they are.");
        }
        if (Set.copyOf(header).size() < header.size()) {
            throw new InvalidInputException("The header of the stream names a column twice.");
        }
        List<String> columns =
                Stream.concat(header.stream(), ids.stream()).distinct().toList();
        Csv csv = new Csv(
                out,
                guarded,
                Stream.concat(
                                columns.stream(),
                                parts.keySet().stream()
                                        .skip(1)
                                        .flatMap(suffix -> ids.stream().map(id -> id + suffix)))
                        .toArray(String[]::new));
        out.flush();
        for (List<String> cells = lines.next(header.size()); !cells.isEmpty(); cells = lines.next(header.size())) {
            // Spreadsheets pad with such lines. Only where there are no times does one stand for a blackout.
            if (timed && cells.stream().allMatch(String::isBlank)) {
                continue;
            }
            double[] readings = blank();
            for (int cell = 0; cell < header.size(); cell++) {
                Integer vertex = vertexOf.get(header.get(cell));
                if (vertex != null) {
                    readings[vertex] = lines.value(cells.get(cell));
                }
            }
            List<double[]> results = clean(timed ? cells.get(0) : "", readings, lines);
            List<Object> row = new ArrayList<>();
            for (int cell = 0; cell < columns.size(); cell++) {
                Integer vertex = vertexOf.get(columns.get(cell));
                row.add(vertex == null ? cells.get(cell) : shown(results.get(0)[vertex]));
            }
            results.stream().skip(1).flatMapToDouble(Arrays::stream).forEach(value -> row.add(shown(value)));
            csv.row(row.toArray());
            out.flush();
        }
    }

    /** A time is complete once every sensor has reported, or another time begins. */
    private void readLong(FeedLines lines, List<String> header) throws IOException {
        List<String> cells = lines.next(header.size());
        int[] at = longColumns(header, cells);
        Csv csv = new Csv(
                out,
                guarded,
                Stream.concat(
                                Stream.of(header.get(at[0]), header.get(at[1])),
                                parts.keySet().stream().map(suffix -> header.get(at[2]) + suffix))
                        .toArray(String[]::new));
        String time = "";
        double[] readings = blank();
        BitSet reported = new BitSet();
        for (; !cells.isEmpty(); cells = lines.next(header.size())) {
            Integer vertex = vertexOf.get(cells.get(at[0]));
            String own = cells.get(at[1]);
            boolean same = own.equals(time);
            boolean late = same
                    ? reported.isEmpty()
                    : lines.time(own) <= (reported.isEmpty() ? stream.lastTime().orElse(Double.NaN) : lines.time(time));
            if (vertex == null || late || (same && reported.get(vertex))) {
                lines.complain(
                        vertex == null
                                ? "the model does not know \"" + cells.get(at[0]) + "\""
                                : late ? "its time is past" : "the sensor has reported at this time already",
                        "It is passed on as it is.");
                csv.row(Stream.concat(
                                Stream.of(cells.get(at[0]), own, cells.get(at[2])),
                                Collections.nCopies(parts.size() - 1, "").stream())
                        .toArray());
            } else {
                if (!same) {
                    flush(time, readings, reported, lines, csv);
                }
                time = own;
                readings[vertex] = lines.value(cells.get(at[2]));
                reported.set(vertex);
                if (reported.cardinality() == ids.size()) {
                    flush(time, readings, reported, lines, csv);
                }
            }
            out.flush();
        }
        flush(time, readings, reported, lines, csv);
        out.flush();
    }

    /**
     * Returns the columns of the sensor, the time and the value. Of three columns the first row shows which holds the
     * sensor.
     */
    private int[] longColumns(List<String> header, List<String> first) {
        if (flags.isLong()) {
            int[] named = flags.longColumns.stream()
                    .mapToInt(name -> name.matches("\\d{1,6}") && !header.contains(name)
                            ? Integer.parseInt(name) - 1
                            : header.indexOf(name))
                    .toArray();
            if (Arrays.stream(named).allMatch(column -> column >= 0 && column < header.size())) {
                return named;
            }
        } else if (header.size() == 3) {
            return !first.isEmpty() && !vertexOf.containsKey(first.get(0)) && vertexOf.containsKey(first.get(1))
                    ? new int[] {1, 0, 2}
                    : new int[] {0, 1, 2};
        }
        throw new InvalidInputException(
                "The stream must begin with a header that has the model's ids, or else the columns that --long names, but it has "
                        + String.join(", ", header.subList(0, Math.min(8, header.size()))) + ".");
    }

    private void flush(String time, double[] readings, BitSet reported, FeedLines lines, Csv csv) throws IOException {
        if (reported.isEmpty()) {
            return;
        }
        List<double[]> results = clean(time, readings, lines);
        for (int v = 0; v < ids.size(); v++) {
            int vertex = v;
            csv.row(Stream.concat(Stream.of(ids.get(v), time), results.stream().map(part -> shown(part[vertex])))
                    .toArray());
        }
        Arrays.fill(readings, Double.NaN);
        reported.clear();
    }

    private List<double[]> clean(String time, double[] readings, FeedLines lines) {
        String where = time.isEmpty() ? lines.place() : "Time \"" + time + "\"";
        if (stream.lastTime().isPresent() && !time.isEmpty() && Double.isNaN(lines.time(time))) {
            terminal.warnOfRow(where + ": this is no number or ISO date, so it is taken for the time after the last.");
        }
        DenoiseResult result = cleanOrKeep(stream, lines.time(time), readings, plan, where, terminal);
        for (Finding finding : result.findings()) {
            terminal.warnOfRow(where + ": " + finding.in(terminal.wording())
                    + Arrays.stream(finding.vertices())
                            .mapToObj(v -> " \"" + ids.get(v) + "\"")
                            .collect(Collectors.joining()));
        }
        return parts.values().stream().map(part -> part.apply(result)).toList();
    }

    private double[] blank() {
        return DoubleStream.generate(() -> Double.NaN).limit(ids.size()).toArray();
    }

    private static Object shown(double value) {
        return Double.isNaN(value) ? "" : value;
    }
}
