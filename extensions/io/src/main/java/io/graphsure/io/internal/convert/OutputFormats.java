package io.graphsure.io.internal.convert;

import io.graphsure.io.internal.format.FormatFile;
import io.graphsure.io.internal.format.InstalledFormats;
import io.graphsure.io.internal.table.TableSignals;
import io.graphsure.io.internal.text.ForeignFormats;
import io.graphsure.io.internal.text.Messages;
import io.graphsure.io.internal.text.TextFile;
import io.graphsure.io.spi.FileFormat;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Chooses the output's format by its name. One format is never written under the name of another. */
public final class OutputFormats {
    private OutputFormats() {}

    /** One way to write a result. */
    public interface Encoder {
        /** Writes to a stream, which is left open. */
        void write(StoredResult result, boolean guardFormulas, OutputStream out) throws IOException;
    }

    /** Returns the way to write a result under a name, or refuses the name. */
    public static Encoder named(Path name, StoredResult result) {
        String wanted = name.toString().contains(".") ? TextFile.extension(name.toString()) : "";
        FormatFile from = result.subject().file();
        Optional<FileFormat> service = InstalledFormats.writing(wanted);
        if (service.isPresent()) {
            return of(service.get(), name, result);
        }
        if (wanted.equals("csv") || wanted.equals("tsv")) {
            char delimiter = wanted.equals("csv") ? ',' : '\t';
            boolean asItIs = result.subject().source() instanceof TableSignals table
                    && (table.isDelimitedBy(delimiter) || isNamedAlike(from, wanted));
            return asItIs
                    ? StoredResult::writeAsItCame
                    : (filled, guard, out) -> filled.writeDelimited(delimiter, guard, out);
        }
        boolean promised =
                wanted.equals("xml") || InstalledFormats.isOfGraphs(wanted) || ForeignFormats.isKnown(wanted);
        if (promised && !(isNamedAlike(from, wanted) && result.subject().source() instanceof TableSignals)) {
            throw Messages.error(
                    name.toString(),
                    "this names another format than those that the result can be written in. End the name in .csv, .tsv, ."
                            + String.join(", .", InstalledFormats.extensionsFor(result)) + ".");
        }
        FileFormat own = from == null || wanted.equals("txt") || wanted.equals("dat") ? null : from.format();
        return own == null || own.writes().isEmpty() ? StoredResult::writeAsItCame : of(own, name, result);
    }

    private static boolean isNamedAlike(@Nullable FormatFile input, String extension) {
        return input != null
                && input.isText()
                && TextFile.extension(input.name()).equals(extension);
    }

    /** Refuses further columns beside the signals in a format that has no place for them. */
    static void requireRoom(FileFormat format, String name, StoredResult result) {
        if (result.subject().suffixes().count() > 1 && !format.takesFurtherColumns()) {
            throw Messages.error(
                    name,
                    format.name()
                            + " has no place for intervals or probabilities beside the values. Give them files of their own, or end the name in .csv.");
        }
    }

    private static Encoder of(FileFormat format, Path name, StoredResult planned) {
        requireRoom(format, name.toString(), planned);
        format.obstacle(planned).ifPresent(obstacle -> {
            throw Messages.error(name.toString(), obstacle + " A name that ends in .csv always works.");
        });
        return (result, guardFormulas, out) -> {
            format.write(result, out);
            out.flush();
        };
    }
}
