package org.waterloop.model.rework;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.waterloop.model.Element;
import org.waterloop.model.ElementId;
import org.waterloop.model.Link;
import org.waterloop.model.LinkStatus;
import org.waterloop.model.Model;
import org.waterloop.model.Node;
import org.waterloop.model.Pipe;
import org.waterloop.model.Reservoir;
import org.waterloop.model.Route;
import org.waterloop.model.Tank;
import org.waterloop.model.TankLevels;
import org.waterloop.model.edit.Edit;
import org.waterloop.model.field.ElementKind;
import org.waterloop.model.field.Field;
import org.waterloop.model.field.Fields;

/** Turns nodes or links into another kind. Every field that both kinds have keeps its value. */
public final class Recasting {
    private final Draft draft;
    private final Starters starters;
    private final Template template;
    private final MapScale scale;

    private Recasting(Model model) {
        draft = new Draft(model);
        starters = new Starters(draft);
        template = Template.suiting(model);
        scale = MapScale.of(model);
    }

    /** The elements must be of the kind's table. Their new fields start as those of a newly drawn element do. */
    public static Edit of(Model model, Collection<ElementId> elements, ElementKind kind) {
        Recasting work = new Recasting(model);
        List<Edit> replacements = new ArrayList<>();
        for (ElementId id : elements) {
            Element old = model.all(kind.table()).get(id.name());
            if (!kind.includes(old)) {
                Element changed = old instanceof Node node ? work.node(node, kind) : work.link((Link) old, kind);
                for (Field<?> field : Fields.of(old)) {
                    changed = carry(field, old, changed);
                }
                replacements.add(new Edit.Replace(kind.table(), changed));
            }
        }
        work.draft.apply(new Edit.Batch(replacements));
        return work.draft.edit();
    }

    private static <V> Element carry(Field<V> field, Element from, Element to) {
        return field.appliesTo(to) ? field.write(to, field.read(from)) : to;
    }

    /** A tank and a fixed head keep the water where it stands. */
    private Node node(Node old, ElementKind kind) {
        NodeKind drawn = kind == ElementKind.TANK
                ? NodeKind.TANK
                : kind == ElementKind.FIXED_HEAD ? NodeKind.FIXED_HEAD : NodeKind.JUNCTION;
        Node node = starters.node(drawn, old.id(), old.elevation());
        if (node instanceof Reservoir reservoir && old instanceof Tank tank) {
            return reservoir.withHead(tank.levels().initial());
        }
        if (node instanceof Tank tank && old instanceof Reservoir reservoir) {
            double head = reservoir.head();
            double half = tank.levels().maximum() - tank.levels().initial();
            double lowest = Math.max(head - half, Math.min(head, old.elevation()));
            return tank.withLevels(new TankLevels(head, lowest, head + half));
        }
        return node;
    }

    private Link link(Link old, ElementKind kind) {
        Route route = old.route();
        Link link = switch (kind) {
            case HYDRANT -> starters.hydrant(old.id(), old.from(), old.to()).withRoute(route);
            case PUMP -> starters.link(LinkKind.PUMP, old.id(), route, template);
            case VALVE -> starters.link(LinkKind.VALVE, old.id(), route, template);
            default -> ((Pipe) starters.link(LinkKind.PIPE, old.id(), route, template)).withLength(drawnLength(route));
        };
        return old.status() == LinkStatus.CLOSED ? link.withStatus(LinkStatus.CLOSED) : link;
    }

    private double drawnLength(Route route) {
        return Rounding.length(
                Line.of(route, draft.model()).map(scale::lengthOf).orElse(1.0), draft.model());
    }
}
