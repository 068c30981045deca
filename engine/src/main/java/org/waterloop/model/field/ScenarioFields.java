package org.waterloop.model.field;

import java.util.List;
import org.waterloop.model.Scenario;
import org.waterloop.model.Table;
import org.waterloop.model.ValueType;

/** The fields of a scenario. */
public final class ScenarioFields {
    public static final Field<String> PARENT = Field.optional(
            Scenario.class,
            "parent",
            "Builds on",
            new ValueType.Reference(Table.SCENARIOS),
            Scenario::parent,
            Scenario::withParent);

    static final List<Field<?>> ALL = List.of(PARENT);

    private ScenarioFields() {}
}
