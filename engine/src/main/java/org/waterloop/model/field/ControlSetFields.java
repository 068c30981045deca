package org.waterloop.model.field;

import java.util.List;
import org.waterloop.model.ControlSet;
import org.waterloop.model.ValueType;

/** The fields of a control set. */
public final class ControlSetFields {
    public static final Field<Boolean> ACTIVE = Field.of(
            ControlSet.class, "set_active", "On", new ValueType.Flag(), ControlSet::active, ControlSet::withActive);

    static final List<Field<?>> ALL = List.of(ACTIVE);

    private ControlSetFields() {}
}
