package io.graphsure.io.internal.convert;

import io.graphsure.io.internal.format.FormatFile;
import io.graphsure.io.internal.format.InstalledFormats;
import io.graphsure.io.internal.signal.Provenance;
import io.graphsure.io.internal.table.FreshTable;
import io.graphsure.io.internal.text.CellText;
import io.graphsure.io.internal.text.ForeignFormats;
import io.graphsure.io.internal.text.Messages;
import io.graphsure.io.internal.text.TextFile;
import io.graphsure.io.internal.text.TextOutput;
import io.graphsure.io.spi.FileFormat;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Chooses the output's format by its name. One format is never written under the name of another. */
public final class OutputFormats {
    private static final List<String> MESHES = List.of("obj", "off", "ply", "stl", "gii");
    private static final List<String> GRAPHS = List.of("mtx", "mm", "gal", "gwt", "kwt", "graphml", "gml", "xml");
    private static final List<String> PLAIN_TEXT = List.of("txt", "dat");

    private OutputFormats() {}

    /** Returns the way to write a result under a name, or refuses the name. */
    public static Encoder named(Path name, StoredResult result) {
        String wanted = name.toString().contains(".") ? TextFile.extension(name.toString()) : "";
        Provenance from = result.provenance();
        FormatFile decoded = from.decoded();
        String given = TextFile.extension(from.file());

        Optional<FileFormat> service = InstalledFormats.writing(wanted);
        if (service.isPresent()) {
            return of(service.get(), name, result);
        }
        if (decoded == null && wanted.equals(given)) {
            return Encoder.AS_TEXT;
        }
        if (wanted.equals("csv") || wanted.equals("tsv")) {
            return delimited(wanted.equals("csv") ? ',' : '\t', from);
        }
        if (MESHES.contains(wanted) && from.onMesh() && !MESHES.contains(given)) {
            return Encoder.AS_TEXT;
        }
        if (MESHES.contains(wanted) || GRAPHS.contains(wanted) || ForeignFormats.isKnown(wanted)) {
            throw Messages.error(
                    name.toString(),
                    "this names another format than those that the result can be written in. End the name in ."
                            + Stream.of(
                                            from.onMesh() ? List.of(given) : List.<String>of(),
                                            List.of("csv", "tsv"),
                                            InstalledFormats.extensions())
                                    .flatMap(List::stream)
                                    .collect(Collectors.joining(", ."))
                            + ".");
        }
        return decoded == null || decoded.format().writes().isEmpty() || PLAIN_TEXT.contains(wanted)
                ? Encoder.AS_TEXT
                : of(decoded.format(), name, result);
    }

    private static Encoder of(FileFormat format, Path name, StoredResult planned) {
        format.obstacle(planned).ifPresent(obstacle -> {
            throw Messages.error(name.toString(), obstacle + " A name that ends in .csv always works.");
        });
        return (result, guardFormulas, out) -> {
            format.write(result, out);
            out.flush();
        };
    }

    /** Semicolons are CSV as much of the world saves it. */
    private static Encoder delimited(char wanted, Provenance from) {
        char has = from.sheet() == null ? ',' : from.sheet().preview().delimiter();
        boolean single = from.sheet() != null && from.sheet().width() == 1;
        if (!from.onMesh() && (single || has == wanted || (has == ';' && wanted == ','))) {
            return Encoder.AS_TEXT;
        }
        return (result, guardFormulas, stream) -> {
            TextOutput out = new TextOutput(stream);
            result.untypedTable().forEach(cells -> {
                out.write(cells.stream()
                        .map(cell ->
                                cell instanceof String text ? FreshTable.cell(text, guardFormulas) : CellText.of(cell))
                        .collect(Collectors.joining(String.valueOf(wanted), "", "\n")));
            });
            out.flush();
        };
    }
}
