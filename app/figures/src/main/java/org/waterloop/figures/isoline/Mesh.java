package org.waterloop.figures.isoline;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.tinfour.common.Vertex;
import org.tinfour.standard.IncrementalTin;
import org.tinfour.utils.TriangleCollector;
import org.waterloop.figures.geometry.Extent;
import org.waterloop.model.Elements;
import org.waterloop.model.Junction;
import org.waterloop.model.Model;
import org.waterloop.model.Node;
import org.waterloop.model.Point;

/**
 * Delaunay triangles between the junctions of a model, without those that span an area with no nodes. Tanks and fixed
 * heads take no part: the pressure at a water surface says nothing about the streets around it.
 */
public final class Mesh {
    /** A triangle is left out when its longest side is this many times what three in four triangles stay within. */
    private static final double REACH = 2;

    /** The corners are indexes of nodes. */
    record Triangle(int first, int second, int third) {}

    private final Elements<Node> nodes;
    private final List<Triangle> triangles;

    private Mesh(Elements<Node> nodes) {
        this.nodes = nodes;
        List<Triangle> all = triangulate();
        double[] sides = all.stream().mapToDouble(this::longestSide).sorted().toArray();
        triangles = all.stream()
                .filter(triangle -> longestSide(triangle) <= REACH * sides[(sides.length - 1) * 3 / 4])
                .toList();
    }

    public static Mesh of(Model model) {
        return new Mesh(model.nodes());
    }

    /** This mesh if the model still has the same nodes, and else a new one. */
    @SuppressWarnings("ReferenceEquality") // Versions of a model share the tables that no edit has touched.
    public Mesh after(Model model) {
        return model.nodes() == nodes ? this : of(model);
    }

    List<Triangle> triangles() {
        return triangles;
    }

    Point position(int corner) {
        return Objects.requireNonNull(nodes.get(corner).position());
    }

    private List<Triangle> triangulate() {
        Map<Point, Integer> places = new LinkedHashMap<>();
        for (int node = 0; node < nodes.size(); node++) {
            Point place = nodes.get(node).position();
            if (nodes.get(node) instanceof Junction && place != null && Double.isFinite(place.x() + place.y())) {
                places.putIfAbsent(place, node);
            }
        }
        if (places.size() < 3) {
            return List.of();
        }
        // Tinfour's tolerances suit points that are about one unit apart, and a map may be in degrees or millimetres.
        Extent extent = Extent.around(List.copyOf(places.keySet())).orElseThrow();
        double spacing = Math.max(extent.width(), extent.height()) / Math.sqrt(places.size());
        List<Vertex> vertices = new ArrayList<>();
        places.forEach((place, node) -> vertices.add(
                new Vertex((place.x() - extent.west()) / spacing, (place.y() - extent.south()) / spacing, 0, node)));
        // Each point is found by a walk from the last, so they go in strip by strip, to and fro.
        vertices.sort(Comparator.<Vertex>comparingInt(Mesh::strip)
                .thenComparingDouble(vertex -> strip(vertex) % 2 == 0 ? vertex.x : -vertex.x));
        IncrementalTin tin = new IncrementalTin(1);
        List<Triangle> found = new ArrayList<>();
        if (tin.add(vertices, null)) {
            TriangleCollector.visitTriangles(
                    tin,
                    corners -> found.add(
                            new Triangle(corners[0].getIndex(), corners[1].getIndex(), corners[2].getIndex())));
        }
        return found;
    }

    private static int strip(Vertex vertex) {
        return (int) (vertex.y / 2);
    }

    private double longestSide(Triangle triangle) {
        Point first = position(triangle.first());
        Point second = position(triangle.second());
        Point third = position(triangle.third());
        return Math.max(first.distanceTo(second), Math.max(second.distanceTo(third), third.distanceTo(first)));
    }
}
