package org.waterloop.study.calibration;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.waterloop.model.Dimension;
import org.waterloop.model.ElementId;
import org.waterloop.model.Message;
import org.waterloop.model.Model;
import org.waterloop.model.Pipe;
import org.waterloop.model.Unit;
import org.waterloop.model.Units;
import org.waterloop.model.field.LinkFields;

/** Which pipes share a factor on their roughness. */
public enum PipeGrouping {
    ALL,
    TAG,
    /** The roughness that they have now, which mostly stands for a material. */
    ROUGHNESS,
    DIAMETER;

    public List<Group> in(Model model) {
        Units units = Units.of(model.options());
        Map<Message, List<Group.Member>> members = new LinkedHashMap<>();
        model.links().stream()
                .filter(Pipe.class::isInstance)
                .map(Pipe.class::cast)
                .sorted(order())
                .forEach(pipe -> members.computeIfAbsent(nameOf(pipe, units), unused -> new ArrayList<>())
                        .add(new Group.Member(ElementId.link(pipe.id()), LinkFields.ROUGHNESS, pipe.roughness())));
        return members.entrySet().stream()
                .map(group ->
                        new Group(Group.Kind.ROUGHNESS, group.getKey(), group.getValue(), Bounds.ofRoughness(model)))
                .toList();
    }

    private Comparator<Pipe> order() {
        return switch (this) {
            case ALL, TAG -> Comparator.comparing(pipe -> pipe.remarks().tag());
            case ROUGHNESS -> Comparator.comparingDouble(Pipe::roughness);
            case DIAMETER -> Comparator.comparingDouble(Pipe::diameter);
        };
    }

    private Message nameOf(Pipe pipe, Units units) {
        String tag = pipe.remarks().tag();
        return switch (this) {
            case ALL -> Message.of("all pipes");
            case TAG -> tag.isEmpty() ? Message.of("pipes without a tag") : Message.of("pipes tagged {0}", tag);
            case ROUGHNESS -> Message.of("roughness {0}", amount(pipe.roughness(), units.unit(Dimension.ROUGHNESS)));
            case DIAMETER -> Message.of("pipes of {0}", amount(pipe.diameter(), units.unit(Dimension.DIAMETER)));
        };
    }

    private static Message amount(double value, Unit unit) {
        return Message.of(unit.symbol().isEmpty() ? "{0}" : "{0} {1}", unit.fromModel(value), unit.symbol());
    }
}
