package io.graphsure.report.internal.page;

import io.graphsure.report.internal.content.Content;
import io.graphsure.report.internal.content.Markup;
import io.graphsure.report.internal.content.Predictions;
import io.graphsure.report.internal.content.ShownSignal;
import io.graphsure.report.internal.content.Text;
import io.graphsure.report.internal.drawing.PageScene;
import io.graphsure.report.internal.drawing.Panel;
import io.graphsure.report.internal.drawing.PlaceScene;
import io.graphsure.report.internal.layout.Geometry;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;

/** The card with the values that were predicted at new places or on a grid. */
record PredictionSection(Markup html, Content content, Geometry geometry) {
    private static final int LONGEST_OPTION = 60;

    /** A place's coordinates are given to a hundredth of this share of the map. */
    private static final double DETAIL = 0.03;

    void write() {
        Predictions predictions = content.predictions();
        List<ShownSignal> signals = predictions.signals();
        if (signals.isEmpty()) {
            return;
        }
        PageScene scene = PlaceScene.of(predictions.axes(), geometry);
        Board board = new Board(
                html,
                "places",
                content,
                scene,
                signals,
                (some, places) -> List.of(Panel.ofValues("Predicted", some, places)));
        html.open("section", "class", "card", "id", "predicted").open("div", "class", "summary");
        html.element("h2", "At new places");
        html.open("select", "id", "prediction", "aria-label", "The prediction that is shown");
        signals.forEach(signal -> html.element("option", Text.shorten(signal.name(), LONGEST_OPTION)));
        html.close().close();
        board.write(
                signals.size() == predictions.offered()
                        ? ""
                        : " To stay small, this page holds " + Text.count(signals.size()) + " of the "
                                + Text.count(predictions.offered()) + " predictions.");
        html.close();
        board.writeData(signal -> Map.of());
        PageData.writeLabels(
                html,
                "places-ids",
                scene.vertices(),
                labels(predictions.axes().get(0), predictions.axes().get(1)));
    }

    private static IntFunction<String> labels(double[] x, double[] y) {
        double span = DETAIL * Math.max(extent(x), extent(y));
        return place -> "At " + Text.number(x[place], span) + ", " + Text.number(y[place], span);
    }

    private static double extent(double[] axis) {
        DoubleSummaryStatistics range = Arrays.stream(axis).summaryStatistics();
        return range.getMax() - range.getMin();
    }
}
