package org.waterloop.figures.map;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.waterloop.figures.Grid;
import org.waterloop.figures.Street;
import org.waterloop.figures.colouring.Basis;
import org.waterloop.figures.colouring.Choice;
import org.waterloop.figures.colouring.ColourScheme;
import org.waterloop.figures.colouring.Colouring;
import org.waterloop.figures.geometry.NetworkShape;
import org.waterloop.figures.geometry.Viewport;
import org.waterloop.figures.isoline.Isolines;
import org.waterloop.figures.isoline.Mesh;
import org.waterloop.figures.measure.Measures;
import org.waterloop.figures.measure.Situation;
import org.waterloop.figures.paint.Palette;
import org.waterloop.formats.Formats;
import org.waterloop.model.Model;

/**
 * Times the frames of a whole network, composed and painted into an image as the window does it. The arguments are
 * model files; a generated town of 150,000 pipes comes last. With {@code -Dpictures=FOLDER} it saves what it drew.
 */
public final class MapBenchmark {
    private static final int WIDTH = 1400;
    private static final int HEIGHT = 900;
    private static final int WARM_UP = 60;
    private static final int FRAMES = 31;
    private static final ThreadMXBean THREADS = ManagementFactory.getThreadMXBean();

    private MapBenchmark() {}

    public static void main(String[] files) throws IOException {
        System.out.printf(
                "%d x %d pixels; the median of %d frames after %d to warm up%n", WIDTH, HEIGHT, FRAMES, WARM_UP);
        for (String file : files) {
            Model model = Formats.read(Path.of(file)).model();
            if (new NetworkShape(model).extent().isEmpty()) {
                System.out.println("This model has no coordinates, so the benchmark lays it out itself:");
                model = CurveLayout.of(model);
            }
            run(Path.of(file).getFileName().toString(), model);
        }
        run("generated", Grid.town(463, 300, 12, (x, y) -> 15 + 12 * Math.sin(x / 2300) * Math.cos(y / 1700)));
    }

    private static void run(String name, Model model) throws IOException {
        Situation situation = Street.calculated(model);
        NetworkShape shape = new NetworkShape(model);
        MapContent byPressure = new MapContent(situation, shape, Colouring.standard(situation), Palette.LIGHT);
        Choice both = new Choice(new Basis.By(Measures.PRESSURE), new Basis.By(Measures.FLOW));
        MapContent byFlow =
                new MapContent(situation, shape, new Colouring(ColourScheme.of(both), situation), Palette.LIGHT);
        Viewport whole = Viewport.fitting(shape.extent().orElseThrow(), WIDTH, HEIGHT, 20);
        double drawn = IntStream.range(0, model.links().size())
                .mapToDouble(link -> shape.course(link).length() * whole.scale())
                .average()
                .orElse(0);
        System.out.printf(
                "%s: %,d nodes, %,d links of %.1f pixels on average%n",
                name, model.nodes().size(), model.links().size(), drawn);
        MapOptions annotated = MapOptions.STANDARD.with(draft -> {
            draft.nodeLabels = List.of("pressure");
            draft.arrows = true;
        });
        time(name, "pressure", byPressure, whole, MapOptions.STANDARD);
        time(name, "pressure and flow", byFlow, whole, MapOptions.STANDARD);
        time(name, "labels and arrows", byPressure, whole, annotated);
        long start = System.nanoTime();
        Isolines isolines = Isolines.trace(Mesh.of(model), Measures.PRESSURE, situation, 0, 2);
        System.out.printf(
                "  %,d isolines, traced once in %.0f ms%n", isolines.lines().size(), (System.nanoTime() - start) / 1e6);
    }

    private static void time(String name, String what, MapContent content, Viewport whole, MapOptions options)
            throws IOException {
        BufferedImage image = new BufferedImage(WIDTH, HEIGHT, BufferedImage.TYPE_INT_ARGB_PRE);
        double[] wall = new double[FRAMES];
        double[] processor = new double[FRAMES];
        for (int frame = -WARM_UP; frame < FRAMES; frame++) {
            long wallStart = System.nanoTime();
            long processorStart = THREADS.getCurrentThreadCpuTime();
            MapFigure.compose(content, whole.panned(frame % 7, frame % 5), options)
                    .paintInto(image, 1);
            if (frame >= 0) {
                processor[frame] = (THREADS.getCurrentThreadCpuTime() - processorStart) / 1e6;
                wall[frame] = (System.nanoTime() - wallStart) / 1e6;
            }
        }
        Arrays.sort(wall);
        Arrays.sort(processor);
        System.out.printf("  %-20s wall %6.1f ms   CPU %6.1f ms%n", what, wall[FRAMES / 2], processor[FRAMES / 2]);
        String pictures = System.getProperty("pictures");
        if (pictures != null) {
            ImageIO.write(
                    image, "png", Path.of(pictures, name + " " + what + ".png").toFile());
        }
    }
}
