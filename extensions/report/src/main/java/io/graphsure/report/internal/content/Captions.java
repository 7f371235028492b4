package io.graphsure.report.internal.content;

import io.graphsure.core.plan.Finding;
import java.util.List;

/**
 * The words that a report is given besides its signals. A text or list that was not given is empty.
 *
 * @param ids one for each vertex
 * @param names one for each vertex, which is empty if that vertex has none
 * @param exposureName what the exposures count, such as "births"
 * @param warnings those that concern no one signal
 * @param check what a check on hidden readings found
 */
public record Captions(
        List<String> ids,
        List<String> names,
        String exposureName,
        List<String> warnings,
        List<Finding> check,
        String command) {
    /** Returns the id of a vertex. */
    public String id(int vertex) {
        return ids.isEmpty() ? "Vertex " + vertex : ids.get(vertex);
    }

    /** Returns the name of a vertex, or an empty text if it has none besides its id. */
    public String name(int vertex) {
        return names.isEmpty() || names.get(vertex).equals(id(vertex)) ? "" : names.get(vertex);
    }

    /** Returns a vertex's id, after its name if it has one. */
    public String label(int vertex) {
        return name(vertex).isEmpty() ? id(vertex) : name(vertex) + " (" + id(vertex) + ")";
    }
}
