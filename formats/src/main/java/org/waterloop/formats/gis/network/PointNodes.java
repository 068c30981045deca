package org.waterloop.formats.gis.network;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.waterloop.formats.gis.Feature;
import org.waterloop.model.Demand;
import org.waterloop.model.Junction;
import org.waterloop.model.Message;
import org.waterloop.model.Node;
import org.waterloop.model.Point;
import org.waterloop.model.Problem;
import org.waterloop.model.ProblemException;
import org.waterloop.model.Reservoir;
import org.waterloop.model.Table;

/** Makes a node of each point, unless there is one already. */
final class PointNodes {
    private final Assembly assembly;
    private final Attributes attributes;
    private final Set<String> namedByPipes;
    private final int kindColumn;
    private final Set<String> seen = new HashSet<>();

    PointNodes(Assembly assembly, Attributes attributes, Set<String> namedByPipes) {
        this.assembly = assembly;
        this.attributes = attributes;
        this.namedByPipes = namedByPipes;
        this.kindColumn = attributes.file().column("kind");
    }

    void addAll(List<Feature> features) {
        features.forEach(feature -> assembly.nodeNames.reserve(attributes.text(feature, Property.NODE_NAME)));
        for (Feature feature : features) {
            assembly.attempt(feature, () -> {
                if (feature.kind() != Feature.Kind.POINT) {
                    throw new ProblemException(Problem.error("this feature is not a point"));
                }
                feature.parts().forEach(part -> add(feature, assembly.tidy(part.get(0))));
            });
        }
    }

    private void add(Feature feature, Point position) {
        String wanted = attributes.text(feature, Property.NODE_NAME);
        boolean named = namedByPipes.contains(wanted);
        Node node = node(feature).withPosition(position);
        Site namesake = assembly.sites.named(wanted);
        Site site = namesake != null
                        && (namesake.node.position() == null || namesake.distanceTo(position) <= assembly.reach)
                ? namesake
                : assembly.sites.near(position, other -> !named || other.origin == Site.Origin.PROJECT);
        if (site == null) {
            site = assembly.sites.add(new Site(
                    Site.Origin.POINT, feature.place(), node.withId(assembly.claim(Table.NODES, wanted, feature))));
            assembly.doubtKind(feature, kindColumn, site.id());
        } else {
            double distance =
                    site.node.position() == null ? Double.NaN : site.distanceTo(position) * assembly.metresPerUnit;
            Message message =
                    node instanceof Junction junction && !junction.demands().isEmpty()
                            ? Message.of("{0} is there already, so this point and its demand are left out", site.id())
                            : Message.of("{0} is there already, so this point is left out", site.id());
            assembly.notes.add(new Note(Note.Kind.DUPLICATE, feature.place(), site.id(), position, distance, message));
        }
        if (!wanted.isEmpty() && seen.add(wanted)) {
            assembly.sites.call(wanted, site);
        }
    }

    /** The z of a flat drawing is 0, which says nothing of the ground. */
    private Node node(Feature feature) {
        double given = attributes.given(feature, Property.ELEVATION);
        double drawn = Double.isFinite(feature.height()) && feature.height() != 0
                ? attributes.mapping(Property.ELEVATION).unit().toModel(feature.height())
                : attributes.standard(Property.ELEVATION);
        double level = Double.isNaN(given) ? drawn : given;
        double head = attributes.given(feature, Property.FIXED_HEAD);
        double demand =
                attributes.number(feature, Property.DEMAND) / feature.parts().size();
        Node node;
        if (!Double.isNaN(head)) {
            node = Reservoir.of("", head).withElevation(Double.isNaN(level) ? head : level);
        } else {
            node = Math.abs(demand) > 0 ? Junction.of("", level, Demand.of(demand)) : Junction.of("", level);
        }
        return node.withRemarks(attributes.remarks(feature, Property.NODE_COMMENT, Property.NODE_TAG));
    }
}
