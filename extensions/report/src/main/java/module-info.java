/** Shows denoised signals as a self-contained HTML page, a PNG or an SVG. */
module io.graphsure.report {
    requires transitive io.graphsure.core;
    requires hipparchus.core;
    requires java.desktop;

    exports io.graphsure.report;
}
