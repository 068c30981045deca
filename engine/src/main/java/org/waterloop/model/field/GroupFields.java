package org.waterloop.model.field;

import java.util.List;
import org.waterloop.model.NodeGroup;
import org.waterloop.model.Table;
import org.waterloop.model.ValueType;

/** The fields of a group of junctions or demands. */
public final class GroupFields {
    public static final Field<String> OWNER = Field.optional(
            NodeGroup.class,
            "owner",
            "Owner",
            new ValueType.Reference(Table.GROUPS),
            NodeGroup::owner,
            NodeGroup::withOwner);
    public static final Field<Boolean> ACTIVE = Field.of(
            NodeGroup.class, "group_active", "On", new ValueType.Flag(), NodeGroup::active, NodeGroup::withActive);

    static final List<Field<?>> ALL = List.of(OWNER, ACTIVE);

    private GroupFields() {}
}
