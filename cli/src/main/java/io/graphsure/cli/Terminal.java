package io.graphsure.cli;

import io.graphsure.core.execution.ProgressListener;
import io.graphsure.io.repair.Repair;
import java.io.PrintWriter;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.Timer;
import java.util.TimerTask;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** Standard error: what was done, warnings, errors and, for a person who is watching, progress. Thread-safe. */
final class Terminal implements ProgressListener, AutoCloseable {
    private static final long REDRAW_MILLIS = 500;
    private static final String ERASE_LINE = "\r\033[K";

    private final PrintWriter err;
    private final long start = System.nanoTime();
    private final Set<String> warnings = new LinkedHashSet<>();
    private FlagWording wording = new FlagWording(Set.of());
    private boolean showsProgress;
    private boolean quiet;
    private boolean drawn;
    private String stage = "";
    private String status = "";
    private @Nullable Timer timer;

    Terminal(PrintWriter err, boolean showsProgress) {
        this.err = err;
        this.showsProgress = showsProgress;
    }

    /** Sets the flags of the running command, which are the only ones that a remedy may name. */
    synchronized void wordAs(FlagWording command) {
        wording = command;
    }

    synchronized FlagWording wording() {
        return wording;
    }

    synchronized void beQuiet() {
        quiet = true;
        showsProgress = false;
    }

    /** Says what was done, unless the user asked for quiet. */
    synchronized void tell(String line) {
        if (!quiet) {
            print(line);
        }
    }

    /** Prints a warning, unless it has been printed before. */
    synchronized void warn(String warning) {
        if (warnings.add(warning)) {
            print("warning: " + warning);
        }
    }

    void warnOf(List<Repair> repairs) {
        warnOf(repairs, wording());
    }

    /** Warns of repairs to a file that only some of the command's flags apply to. */
    void warnOf(List<Repair> repairs, FlagWording usable) {
        for (Repair repair : repairs) {
            warn(repair.message(usable));
        }
    }

    /** Prints a warning about one of endlessly many rows, which is not kept. */
    synchronized void warnOfRow(String warning) {
        print("warning: " + warning);
    }

    synchronized List<String> warnings() {
        return List.copyOf(warnings);
    }

    synchronized void error(String message) {
        print("error: " + message);
    }

    /** Returns the work that was last reported, or an empty text. */
    synchronized String stage() {
        return stage;
    }

    /** Names work that has no steps to count. */
    void begin(String stage) {
        progress(stage, 0, 0);
    }

    @Override
    public synchronized void progress(String stage, long done, long total) {
        this.stage = stage;
        if (!showsProgress) {
            return;
        }
        status = total > 1 ? stage + ", " + 100 * done / total + "%" : stage;
        if (timer == null) {
            // A timer keeps the clock going through steps that report nothing, and short runs never show it.
            timer = new Timer("graphsure-progress", true);
            TimerTask redraw = new TimerTask() {
                @Override
                public void run() {
                    redraw();
                }
            };
            timer.schedule(redraw, 2 * REDRAW_MILLIS, REDRAW_MILLIS);
        }
    }

    /** Ends the display of progress. Messages can still be printed. */
    @Override
    public synchronized void close() {
        showsProgress = false;
        if (timer != null) {
            timer.cancel();
        }
        erase();
        err.flush();
    }

    synchronized void redraw() {
        if (showsProgress) {
            err.print(ERASE_LINE + status + " (" + TimeUnit.NANOSECONDS.toSeconds(System.nanoTime() - start) + " s)");
            err.flush();
            drawn = true;
        }
    }

    private void erase() {
        if (drawn) {
            err.print(ERASE_LINE);
            drawn = false;
        }
    }

    private void print(String text) {
        erase();
        err.println(Words.printable(text));
        err.flush();
    }
}
