package org.waterloop.figures.legend;

import java.awt.Graphics2D;
import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.List;
import org.waterloop.figures.paint.Lettering;

/** A legend written out like a line of text, for below a map. What does not fit in the width goes on in further rows. */
public record LegendLine(Legend legend, double width) {
    private static final double SPACE = 10;

    public double height() {
        List<Point2D> places = places();
        return places.get(places.size() - 1).getY() + Legend.ROW;
    }

    public void paint(Graphics2D graphics) {
        List<Point2D> places = places();
        Lettering.HEADING.write(graphics, legend.palette().ink(), legend.title(), 0, Legend.BASELINE);
        for (int index = 0; index < legend.entries().size(); index++) {
            Point2D place = places.get(index + 1);
            legend.entries().get(index).paint(graphics, legend.palette(), place.getX(), place.getY());
        }
        Point2D last = places.get(places.size() - 1);
        Lettering.SMALL.write(
                graphics,
                legend.palette().faintInk(),
                legend.note(),
                last.getX() + SPACE,
                last.getY() + Legend.BASELINE);
    }

    /** Of the title, of each entry, and of the note if there is one. */
    private List<Point2D> places() {
        List<Double> lengths = new ArrayList<>(List.of(Lettering.HEADING.width(legend.title())));
        legend.entries().forEach(entry -> lengths.add(entry.width()));
        if (!legend.note().isEmpty()) {
            lengths.add(SPACE + Lettering.SMALL.width(legend.note()));
        }
        List<Point2D> places = new ArrayList<>();
        double left = 0;
        double top = 0;
        for (double length : lengths) {
            if (left > 0 && left + length > width) {
                left = 0;
                top += Legend.ROW;
            }
            places.add(new Point2D.Double(left, top));
            left += length + SPACE;
        }
        return places;
    }
}
