package org.waterloop.study.calibration;

import java.util.List;
import java.util.stream.Stream;
import org.waterloop.model.ElementId;
import org.waterloop.model.Message;
import org.waterloop.model.edit.Edit;
import org.waterloop.model.field.Field;

/**
 * Roughnesses or demands that get one factor.
 *
 * @param name such as "pipes of 110 mm"
 */
public record Group(Kind kind, Message name, List<Member> members, Bounds bounds) {

    /** What the factor multiplies. */
    public enum Kind {
        ROUGHNESS,
        DEMAND
    }

    /** One number of the model, with the value that it has now. */
    public record Member(ElementId element, Field<Double> field, double value) {}

    public Group {
        members = List.copyOf(members);
    }

    public Group within(Bounds other) {
        return new Group(kind, name, members, other);
    }

    Stream<Edit> times(double factor) {
        return factor == 1
                ? Stream.empty()
                : members.stream()
                        .map(member -> new Edit.SetField<>(member.element(), member.field(), member.value() * factor));
    }
}
