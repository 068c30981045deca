package org.waterloop.figures.background;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.waterloop.figures.geometry.Extent;
import org.waterloop.model.Point;

/** The points, lines and rings of a GIS file in flat arrays. Each is a stroke; a point is a stroke of one vertex. */
public final class Outlines implements Loaded {
    private final double[] coordinates;
    private final int[] starts;

    /** West, south, east and north of each stroke. */
    private final double[] bounds;

    private final List<Caption> captions;
    private final List<String> attributes;

    /** A feature's label, and the middle of the feature. */
    public record Caption(Point place, String text) {}

    /** Takes the strokes of features one by one. */
    static final class Builder {
        private final DoubleStream.Builder coordinates = DoubleStream.builder();
        private final IntStream.Builder starts = IntStream.builder().add(0);
        private final DoubleStream.Builder bounds = DoubleStream.builder();
        private final List<Caption> captions = new ArrayList<>();
        private int count;

        /** The label goes with the first stroke; it is empty for none. */
        void add(List<List<Point>> strokes, String label) {
            boolean labelled = label.isBlank();
            for (List<Point> stroke : strokes) {
                Extent box = Extent.around(stroke).orElse(null);
                if (box == null || !Double.isFinite(box.width() + box.height())) {
                    continue;
                }
                stroke.forEach(point -> coordinates.add(point.x()).add(point.y()));
                count += stroke.size();
                starts.add(count);
                bounds.add(box.west()).add(box.south()).add(box.east()).add(box.north());
                if (!labelled) {
                    captions.add(new Caption(middle(stroke, box), label.strip().replaceAll("[\\s\\p{Cntrl}]+", " ")));
                    labelled = true;
                }
            }
        }

        private static Point middle(List<Point> stroke, Extent box) {
            return stroke.get(0).equals(stroke.get(stroke.size() - 1))
                    ? box.centre()
                    : Extent.between(stroke.get((stroke.size() - 1) / 2), stroke.get(stroke.size() / 2))
                            .centre();
        }

        Outlines build(List<String> attributes) {
            return new Outlines(this, attributes);
        }
    }

    private Outlines(Builder builder, List<String> attributes) {
        coordinates = builder.coordinates.build().toArray();
        starts = builder.starts.build().toArray();
        bounds = builder.bounds.build().toArray();
        captions = List.copyOf(builder.captions);
        this.attributes = List.copyOf(attributes);
    }

    public int strokeCount() {
        return starts.length - 1;
    }

    /** The first vertex of a stroke; the next stroke's is its end. */
    public int start(int stroke) {
        return starts[stroke];
    }

    public double x(int vertex) {
        return coordinates[2 * vertex];
    }

    public double y(int vertex) {
        return coordinates[2 * vertex + 1];
    }

    public Extent extent(int stroke) {
        return new Extent(bounds[4 * stroke], bounds[4 * stroke + 1], bounds[4 * stroke + 2], bounds[4 * stroke + 3]);
    }

    public Optional<Extent> extent() {
        return IntStream.range(0, strokeCount()).mapToObj(this::extent).reduce(Extent::union);
    }

    public List<Caption> captions() {
        return captions;
    }

    /** The names of those that can serve as labels. */
    public List<String> attributes() {
        return attributes;
    }
}
