package io.graphsure.io.internal.mesh;

import io.graphsure.core.graph.Graph;
import io.graphsure.core.graph.GraphBuilder;
import io.graphsure.io.geometry.Coordinates;
import io.graphsure.io.internal.graph.ParsedGraph;
import io.graphsure.io.internal.graph.TableOrder;
import io.graphsure.io.internal.label.Labels;
import io.graphsure.io.internal.label.Vertices;
import io.graphsure.io.internal.text.Repairs;
import io.graphsure.io.repair.Repair;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;

/** Makes one vertex of those that lie at exactly the same place. It has the id of the first. */
public final class Welding {
    private final Vertices vertices;
    private final Coordinates points;
    private final int[] placeOfVertex;
    private final int count;

    /** Finds the places of a mesh's vertices. */
    public Welding(Mesh mesh) {
        ParsedGraph listed = mesh.points();
        vertices = listed.vertices();
        points = Objects.requireNonNull(listed.coordinates());
        Places places = new Places();
        placeOfVertex = new int[vertices.size()];
        Arrays.setAll(placeOfVertex, v -> places.numberOf(points.get(v, 0), points.get(v, 1), points.get(v, 2)));
        count = places.count();
    }

    /** Returns whether every vertex has a place of its own. */
    public boolean changesNothing() {
        return count == placeOfVertex.length;
    }

    /** Returns the new number of each vertex. The array is not a copy. */
    public int[] placeOfVertex() {
        return placeOfVertex;
    }

    /** Returns a graph on the mesh's vertices as one on its places. */
    public ParsedGraph join(Graph graph, String description) {
        Labels labels = new Labels();
        for (int v = 0; v < placeOfVertex.length; v++) {
            if (placeOfVertex[v] == labels.size()) {
                labels.add(vertices.labels(), v);
            }
        }
        GraphBuilder builder = Graph.builder(count);
        graph.forEachEdge(
                (source, target, weight) -> builder.addEdge(placeOfVertex[source], placeOfVertex[target], weight));
        return new ParsedGraph(
                builder.build(),
                Vertices.listed(vertices.source(), labels),
                points.select(TableOrder.invert(placeOfVertex, count)),
                description);
    }

    /** Returns the note for the user. */
    public List<Repair> repairs() {
        Repairs repairs = new Repairs(vertices.source());
        repairs.add(
                Repair.Kind.COINCIDENT_POINTS,
                placeOfVertex.length - (long) count,
                "vertex",
                "welded {} to an earlier one at exactly the same place, so that they move together.");
        return repairs.list();
    }
}
