package org.waterloop.figures.background;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.waterloop.figures.geometry.Extent;
import org.waterloop.figures.geometry.NetworkShape;
import org.waterloop.model.Background;
import org.waterloop.model.Corners;
import org.waterloop.model.Drawing;
import org.waterloop.model.Model;
import org.waterloop.model.Point;
import org.waterloop.model.Problem;

/** The background files of a project as they were read. How each is drawn is in the model, and needs no new reading. */
public final class Underlay {
    public static final Underlay NONE = new Underlay(Map.of(), 0);

    /** A pixel takes 4 bytes, a third more for the smaller levels, and 4 while it is read; the model needs room too. */
    private static final long HEAP_PER_PIXEL = 24;

    private static final long MOST_PIXELS = 64_000_000;

    private final Map<Source, Loaded> files;
    private final long pixelsEach;

    private Underlay(Map<Source, Loaded> files, long pixelsEach) {
        this.files = files;
        this.pixelsEach = pixelsEach;
    }

    /** Whether the same files serve both. */
    public static boolean sameFiles(Model one, Model other) {
        return Source.allOf(one).equals(Source.allOf(other));
    }

    /** Reads what this one lacks or failed at, which takes a while. The pictures share the memory. */
    public Underlay reading(Path project, Model model) {
        Set<Source> sources = Source.allOf(model);
        long pictures = Math.max(1, sources.stream().filter(Source::isPicture).count());
        // By powers of two, so that one more picture seldom has the others read again.
        long share = Math.min(
                MOST_PIXELS, Runtime.getRuntime().maxMemory() / HEAP_PER_PIXEL / Long.highestOneBit(2 * pictures - 1));
        Map<Source, Loaded> read = new LinkedHashMap<>();
        for (Source source : sources) {
            Loaded known = files.get(source);
            boolean serves = known instanceof Outlines
                    || (known instanceof Pyramid picture
                            && (share == pixelsEach
                                    || (!picture.isSubsampled()
                                            && (long) picture.width() * picture.height() <= share)));
            read.put(source, known != null && serves ? known : source.read(project, share));
        }
        return new Underlay(read, share);
    }

    /** Empty while it has not been read. */
    public Optional<Loaded> of(Background background, Model model) {
        return Optional.ofNullable(files.get(Source.of(background, model)));
    }

    public List<Problem> problems() {
        return files.values().stream()
                .flatMap(file -> file instanceof Loaded.Failed failed ? Stream.of(failed.problem()) : Stream.empty())
                .toList();
    }

    /** From the bottom up. EPANET's backdrop is the lowest, until a picture of the same file takes its place. */
    public List<Background> backgrounds(NetworkShape shape) {
        Drawing drawing = shape.model().drawing();
        Drawing.Backdrop backdrop = drawing.backdrop();
        if (backdrop.file().isEmpty()
                || drawing.backgrounds().stream().anyMatch(other -> other.file().equals(backdrop.file()))) {
            return drawing.backgrounds();
        }
        Extent map = backdrop.lowerLeft() != null && backdrop.upperRight() != null
                ? Extent.between(backdrop.lowerLeft(), backdrop.upperRight())
                : shape.extent().orElse(new Extent(0, 0, 1, 1));
        Corners fitted = files.get(Source.picture(backdrop.file())) instanceof Pyramid picture
                ? picture.fittedIn(map)
                : Corners.upright(new Point(map.west(), map.south()), new Point(map.east(), map.north()));
        Corners corners = fitted.moved(corner -> new Point(
                corner.x() + backdrop.offset().x(),
                corner.y() - backdrop.offset().y()));
        return Stream.concat(Stream.of(Background.Picture.of(backdrop.file(), corners)), drawing.backgrounds().stream())
                .toList();
    }
}
