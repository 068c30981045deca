package org.waterloop.study.calibration;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.waterloop.model.Demand;
import org.waterloop.model.ElementId;
import org.waterloop.model.Junction;
import org.waterloop.model.Message;
import org.waterloop.model.Model;
import org.waterloop.model.Node;
import org.waterloop.model.Options;
import org.waterloop.model.field.DemandFields;

/** Which demands share a factor. A negative demand is a known inflow, and gets none. */
public enum DemandGrouping {
    ALL,
    /** The group of the junction. */
    GROUP,
    /** The group of users that the demand belongs to. */
    CATEGORY,
    PATTERN;

    public List<Group> in(Model model) {
        Map<Message, List<Group.Member>> members = new HashMap<>();
        for (Node node : model.nodes()) {
            if (node instanceof Junction junction) {
                for (int category = 0; category < junction.demands().size(); category++) {
                    Demand demand = junction.demands().get(category);
                    if (demand.average() > 0) {
                        members.computeIfAbsent(nameOf(junction, demand, model), unused -> new ArrayList<>())
                                .add(new Group.Member(
                                        ElementId.node(junction.id()),
                                        DemandFields.of(category).average(),
                                        demand.average()));
                    }
                }
            }
        }
        return members.entrySet().stream()
                .map(group -> new Group(Group.Kind.DEMAND, group.getKey(), group.getValue(), Bounds.DEMAND))
                .sorted(Comparator.comparing(group -> group.name().text()))
                .toList();
    }

    private Message nameOf(Junction junction, Demand demand, Model model) {
        return switch (this) {
            case ALL -> Message.of("all demand");
            case GROUP ->
                junction.group().isEmpty()
                        ? Message.of("demand outside node groups")
                        : Message.of("demand in {0}", junction.group());
            case CATEGORY ->
                demand.group().isEmpty()
                        ? Message.of("demand without a category")
                        : Message.of("demand of category {0}", demand.group());
            case PATTERN ->
                Optional.ofNullable(demand.pattern())
                        .or(() -> model.options().find(Options.DEFAULT_PATTERN))
                        .map(pattern -> Message.of("demand with pattern {0}", pattern))
                        .orElse(Message.of("demand without a pattern"));
        };
    }
}
