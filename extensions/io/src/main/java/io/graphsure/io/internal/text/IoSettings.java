package io.graphsure.io.internal.text;

import io.graphsure.core.exception.Message;

/**
 * The settings that the readers' messages offer as remedies. Each has the name of its flag, and its Java method. A
 * method without a class is one that all three readers have.
 */
public enum IoSettings {
    DECIMAL("decimal", "decimalMark"),

    GRAPH_FORMAT("graph-format", "GraphReader.format"),
    GRAPH_HEADER("graph-header", "GraphReader.header"),
    EDGE_COLUMNS("edge-columns", "GraphReader.edgeColumns"),
    WEIGHT_COLUMN("weight-column", "GraphReader.weightColumn"),
    UNWEIGHTED("unweighted", "GraphReader.unweighted"),
    DISTANCES("distances", "GraphReader.distances"),
    NO_DISTANCES("no-distances", "GraphReader.distances"),
    BANDWIDTH("bandwidth", "GraphReader.bandwidth"),
    SYMMETRIZE("symmetrize", "GraphReader.symmetrization"),
    JGRAPHT_SYMMETRIZE("symmetrize", "JGraphTAdapter.convert"),

    GRAPH_SHEET("graph-sheet", "GraphReader.sheet"),
    POINT_SHEET("graph-sheet", "PointReader.sheet"),
    POINTS("points", "PointReader.read"),
    POINT_HEADER("graph-header", "PointReader.header"),
    POINT_ID_COLUMN("graph-id-column", "PointReader.idColumn"),
    POINT_MATCH("match", "PointReader.match"),
    COORDINATE_COLUMNS("coordinate-columns", "PointReader.columns"),
    GROUP_COLUMN("group-column", "PointReader.groupColumn"),
    METRIC("metric", "PointReader.metric"),

    NEIGHBORS("neighbors", "Neighborhood.nearest"),
    RADIUS("radius", "Neighborhood.within"),
    NEIGHBOR_BANDWIDTH("bandwidth", "Neighborhood.bandwidth"),
    NEIGHBOR_SYMMETRIZE("symmetrize", "Neighborhood.symmetrization"),

    SIGNAL("signal", "SignalReader.join"),
    SHEET("sheet", "SignalReader.sheet"),
    MATCH("match", "SignalReader.match"),
    ORIENTATION("orientation", "SignalReader.orientation"),
    HEADER("header", "SignalReader.header"),
    ID_COLUMN("id-column", "SignalReader.idColumn"),
    COLUMNS("columns", "SignalReader.columns"),
    MISSING("missing", "SignalReader.missing"),
    LONG("long", "SignalReader.longColumns"),
    STRATA("strata", "SignalReader.strata"),
    DATE_ORDER("date-order", "SignalReader.dateOrder");

    private final String code;
    private final String method;

    IoSettings(String code, String method) {
        this.code = code;
        this.method = method;
    }

    /** Mentions the setting with the method's arguments, or with none if the user is to choose. */
    public Message with(Object... arguments) {
        return Message.setting(code, method, arguments);
    }
}
