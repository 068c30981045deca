package org.waterloop.model;

import java.util.List;
import java.util.Objects;

/** The two nodes of a link, and the bends between them on the map. */
public record Route(String from, String to, List<Point> vertices) {
    public Route {
        Objects.requireNonNull(from, "a link needs a start node");
        Objects.requireNonNull(to, "a link needs an end node");
        vertices = List.copyOf(vertices);
    }

    public static Route of(String from, String to) {
        return new Route(from, to, List.of());
    }

    public Route withFrom(String from) {
        return new Route(from, to, vertices);
    }

    public Route withTo(String to) {
        return new Route(from, to, vertices);
    }

    public Route withVertices(List<Point> vertices) {
        return new Route(from, to, vertices);
    }
}
