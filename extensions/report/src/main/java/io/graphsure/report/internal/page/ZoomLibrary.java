package io.graphsure.report.internal.page;

import io.graphsure.report.internal.content.Resources;
import java.util.List;
import java.util.stream.Collectors;

/** d3-zoom and the modules of D3 that it needs, which the build unpacks from their WebJars. */
final class ZoomLibrary {
    /** Each module comes after those that it uses. The versions are those of this module's POM. */
    private static final List<String> MODULES = List.of(
            "d3-color/3.1.0",
            "d3-dispatch/3.0.1",
            "d3-ease/3.0.1",
            "d3-interpolate/3.0.1",
            "d3-selection/3.0.0",
            "d3-timer/3.0.1",
            "d3-transition/3.0.1",
            "d3-drag/3.0.0",
            "d3-zoom/3.0.0");

    private ZoomLibrary() {}

    /** Returns one script. A page is a copy of the modules, so each comes with its licence. */
    static String script() {
        return MODULES.stream().map(ZoomLibrary::withLicense).collect(Collectors.joining("\n"));
    }

    private static String withLicense(String module) {
        String folder = "/META-INF/resources/webjars/" + module;
        String code = folder + "/dist/" + module.substring(0, module.indexOf('/')) + ".min.js";
        return "/*\n" + Resources.read(ZoomLibrary.class, folder + "/LICENSE") + "*/\n"
                + Resources.read(ZoomLibrary.class, code);
    }
}
