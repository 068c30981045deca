package org.waterloop.figures.map;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.waterloop.figures.measure.Measure;
import org.waterloop.figures.measure.Situation;
import org.waterloop.figures.paint.Palette;
import org.waterloop.model.Table;

/**
 * How a map is drawn, apart from its colours and the part that is in view. A label is {@link #NAME} or the key of a
 * measure; one that a model or its results lack is passed over, so that the same options suit any model.
 *
 * @param nodeLabels written at every node that has room
 * @param selectedNodeLabels written at the selected nodes as well
 * @param zeroLabels whether a value that rounds to zero is written at an element that is not selected
 * @param aspect stretches the map from west to east when above 1
 * @param contour whether the lines of the .CON file show
 * @param isolines the key of a measure of nodes; empty for no isolines
 * @param isolineInterval in the user's units; 0 picks a round one
 * @param majorIsolines every so many lines one is bold and carries its value; 0 for none
 */
public record MapOptions(
        List<String> nodeLabels,
        List<String> linkLabels,
        List<String> selectedNodeLabels,
        List<String> selectedLinkLabels,
        boolean zeroLabels,
        boolean arrows,
        NodeSize nodeSize,
        Thickness thickness,
        boolean widthByDiameter,
        Background background,
        Highlight highlight,
        double aspect,
        boolean symbols,
        boolean contour,
        boolean overview,
        String isolines,
        double isolineInterval,
        int majorIsolines) {
    /** The label that is an element's name. */
    public static final String NAME = "name";

    public static final double SMALLEST_ASPECT = 0.1;
    public static final double LARGEST_ASPECT = 10;

    public static final MapOptions STANDARD = new MapOptions(
            List.of(),
            List.of(),
            List.of(),
            List.of(),
            true,
            false,
            NodeSize.AUTOMATIC,
            Thickness.NORMAL,
            true,
            Background.THEME,
            Highlight.POINT,
            1,
            true,
            true,
            false,
            "",
            0,
            2);

    /** The dots of junctions. Automatic ones show when there is room, or when they have colours of their own. */
    public enum NodeSize {
        AUTOMATIC,
        NONE,
        SMALL,
        LARGE
    }

    /** The lines of links. */
    public enum Thickness {
        THIN,
        NORMAL,
        THICK,
        EXTRA_THICK
    }

    /** What lies behind the network. */
    public enum Background {
        THEME,
        WHITE,
        GREY,
        BLACK
    }

    /** The mark on a selected node. */
    public enum Highlight {
        POINT,
        SQUARE
    }

    public MapOptions {
        nodeLabels = List.copyOf(nodeLabels);
        linkLabels = List.copyOf(linkLabels);
        selectedNodeLabels = List.copyOf(selectedNodeLabels);
        selectedLinkLabels = List.copyOf(selectedLinkLabels);
        if (!(aspect >= SMALLEST_ASPECT && aspect <= LARGEST_ASPECT)) {
            throw new IllegalArgumentException("The aspect ratio must be from 0.1 to 10, not " + aspect);
        }
        if (!Double.isFinite(isolineInterval) || isolineInterval < 0 || majorIsolines < 0) {
            throw new IllegalArgumentException("The intervals of isolines must be 0 or more");
        }
    }

    /** A copy with changes, as in {@code options.with(draft -> draft.arrows = true)}. */
    public MapOptions with(Consumer<Draft> change) {
        Draft draft = new Draft();
        change.accept(draft);
        return draft.finish();
    }

    /** Empty if there are to be no isolines, or their measure was not calculated. */
    public Optional<Measure> isolineMeasure(Situation situation) {
        return LabelText.measures(Table.NODES, List.of(isolines), situation).stream()
                .findFirst();
    }

    /** The colours that go with the background. Legends need them too, since a dark ground has its own ramps. */
    public Palette palette(Palette theme) {
        return Backgrounds.palette(background, theme);
    }

    /** Without labels, arrows and isolines. */
    public MapOptions cleared() {
        return with(draft -> {
            draft.nodeLabels = List.of();
            draft.linkLabels = List.of();
            draft.selectedNodeLabels = List.of();
            draft.selectedLinkLabels = List.of();
            draft.arrows = false;
            draft.isolines = "";
        });
    }

    /** The options while they are being changed. */
    public final class Draft {
        public List<String> nodeLabels = nodeLabels();
        public List<String> linkLabels = linkLabels();
        public List<String> selectedNodeLabels = selectedNodeLabels();
        public List<String> selectedLinkLabels = selectedLinkLabels();
        public boolean zeroLabels = zeroLabels();
        public boolean arrows = arrows();
        public NodeSize nodeSize = nodeSize();
        public Thickness thickness = thickness();
        public boolean widthByDiameter = widthByDiameter();
        public Background background = background();
        public Highlight highlight = highlight();
        public double aspect = aspect();
        public boolean symbols = symbols();
        public boolean contour = contour();
        public boolean overview = overview();
        public String isolines = isolines();
        public double isolineInterval = isolineInterval();
        public int majorIsolines = majorIsolines();

        private Draft() {}

        private MapOptions finish() {
            return new MapOptions(
                    nodeLabels,
                    linkLabels,
                    selectedNodeLabels,
                    selectedLinkLabels,
                    zeroLabels,
                    arrows,
                    nodeSize,
                    thickness,
                    widthByDiameter,
                    background,
                    highlight,
                    aspect,
                    symbols,
                    contour,
                    overview,
                    isolines,
                    isolineInterval,
                    majorIsolines);
        }
    }
}
