package io.graphsure.examples.paper;

import java.io.PrintStream;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** A Markdown table that is printed as it is computed, with a column for each case. */
final class Table {
    /** A larger difference from a published figure, in dB, is marked. */
    private static final double NOTABLE = 0.3;

    private static final int LABEL_WIDTH = 36;
    private static final int CELL_WIDTH = 16;

    private final PrintStream out;
    private final List<Case> cases;

    /** Prints the head. Each column is named by what follows the last hyphen in its file's name: sigma or alpha. */
    Table(PrintStream out, String corner, List<Case> cases) {
        this.out = out;
        this.cases = cases;
        out.println();
        line(
                corner,
                cases.stream()
                        .map(one -> one.name().substring(one.name().lastIndexOf('-') + 1))
                        .toList());
        out.println("|" + "-".repeat(LABEL_WIDTH + 2) + ("|" + "-".repeat(CELL_WIDTH + 2)).repeat(cases.size()) + "|");
    }

    /** Prints scores, beside the paper's if any are given. */
    void row(String label, ToDoubleFunction<Case> score, double... published) {
        line(
                label,
                IntStream.range(0, cases.size())
                        .mapToObj(i -> cell(
                                score.applyAsDouble(cases.get(i)), published.length == 0 ? Double.NaN : published[i]))
                        .toList());
    }

    /** Prints scores beside a column of the index. */
    void row(String label, ToDoubleFunction<Case> score, String column) {
        row(label, score, cases.stream().mapToDouble(one -> one.listed(column)).toArray());
    }

    /** Prints a column of the index that is not computed here. */
    void quote(String label, String column) {
        line(
                label,
                cases.stream().map(one -> format("(%.2f)", one.listed(column))).toList());
    }

    /** Prints the mean estimates of sigma beside the paper's. */
    void sigmas(String label, String estimator, double... published) {
        line(
                label,
                IntStream.range(0, cases.size())
                        .mapToObj(i ->
                                format("%.4f", cases.get(i).meanSigma(estimator)) + format(" (%.4f)", published[i]))
                        .toList());
    }

    private static String cell(double measured, double published) {
        String mark = Math.abs(measured - published) > NOTABLE ? " !" : "";
        return format("%.2f", measured) + (Double.isNaN(published) ? "" : format(" (%.2f)", published)) + mark;
    }

    private static String format(String format, double value) {
        return String.format(Locale.ROOT, format, value);
    }

    private void line(String label, List<String> cells) {
        out.print("| " + padded(label, LABEL_WIDTH));
        cells.forEach(cell -> out.print(" | " + padded(cell, CELL_WIDTH)));
        out.println(" |");
    }

    private static String padded(String text, int width) {
        return text + " ".repeat(Math.max(0, width - text.length()));
    }
}
