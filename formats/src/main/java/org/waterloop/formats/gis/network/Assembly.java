package org.waterloop.formats.gis.network;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.waterloop.formats.gis.Feature;
import org.waterloop.model.ElementId;
import org.waterloop.model.Link;
import org.waterloop.model.Message;
import org.waterloop.model.Model;
import org.waterloop.model.Point;
import org.waterloop.model.Problem;
import org.waterloop.model.ProblemException;
import org.waterloop.model.Table;

/** What the steps of one import share. */
final class Assembly {
    /** Ends so near, in metres, are at one place: coordinates in degrees are seldom sharper. */
    static final double SAME_PLACE = 0.002;

    final Model model;
    final double metresPerUnit;
    /** The tolerance in map units. */
    final double reach;

    final Sites sites;
    final NameStock nodeNames;
    final NameStock linkNames;
    final List<Note> notes = new ArrayList<>();
    /** Those of the project first. */
    final List<Stretch> stretches = new ArrayList<>();

    Assembly(Model model, double metresPerUnit, double tolerance) {
        this.model = model;
        this.metresPerUnit = metresPerUnit;
        reach = Math.max(tolerance, SAME_PLACE) / metresPerUnit;
        sites = new Sites(reach);
        nodeNames = new NameStock("N", model.nodes());
        linkNames = new NameStock("L", model.links());
        Problem.Place project = new Problem.Place("", 0);
        model.nodes().forEach(node -> sites.add(new Site(Site.Origin.PROJECT, project, node)));
        for (Link link : model.links()) {
            Site from = sites.named(link.from());
            Site to = sites.named(link.to());
            if (from != null && to != null) {
                stretches.add(new Stretch(link, from, to, null));
            }
        }
    }

    /** To a millimetre or better, so that no file gets the noise of a transformation. */
    Point tidy(Point point) {
        double steps = Math.pow(10, Math.ceil(Math.log10(1000 * metresPerUnit) - 0.01));
        return new Point(Math.rint(point.x() * steps) / steps, Math.rint(point.y() * steps) / steps);
    }

    /** To a centimetre, and never nothing. */
    static double tidyLength(double metres) {
        return Math.max(1, Math.rint(metres * 100)) / 100;
    }

    /** Brings the neighbours of all nodes up to date. */
    void connect() {
        sites.all().forEach(site -> site.neighbours.clear());
        for (Stretch stretch : stretches) {
            stretch.from().neighbours.add(stretch.to());
            stretch.to().neighbours.add(stretch.from());
        }
    }

    /** Does the work for a feature, or notes why it is refused. */
    void attempt(Feature feature, Runnable work) {
        try {
            work.run();
        } catch (ProblemException unfit) {
            notes.add(Note.of(
                    Note.Kind.REFUSED, feature, null, unfit.problems().get(0).message()));
        }
    }

    /** Notes it when the name was taken. */
    String claim(Table<?> table, String wanted, Feature feature) {
        String name = (table.equals(Table.NODES) ? nodeNames : linkNames).claim(wanted);
        if (!wanted.isEmpty() && !name.equals(wanted)) {
            notes.add(Note.of(
                    Note.Kind.DOUBTFUL,
                    feature,
                    new ElementId(table, name),
                    Message.of("the name {0} is taken, so this one is called {1}", wanted, name)));
        }
        return name;
    }

    /** An exported network tells the kind of each element, and some need more than an import reads. Notes those, and gives true. */
    boolean doubtKind(Feature feature, int column, ElementId element) {
        String kind = feature.text(column).toLowerCase(Locale.ROOT);
        boolean other = List.of("pump", "valve", "hydrant", "tank").contains(kind);
        if (other) {
            notes.add(Note.of(
                    Note.Kind.DOUBTFUL,
                    feature,
                    element,
                    Message.of("the {0} {1} comes in as a plain pipe or node", Message.of(kind), element.name())));
        }
        return other;
    }
}
