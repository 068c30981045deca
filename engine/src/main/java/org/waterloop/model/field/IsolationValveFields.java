package org.waterloop.model.field;

import java.util.List;
import org.waterloop.model.IsolationValve;
import org.waterloop.model.Table;
import org.waterloop.model.ValueType;

/** The fields of an isolation valve. */
public final class IsolationValveFields {
    public static final Field<String> LINK = Field.of(
            IsolationValve.class,
            "isolated_link",
            "Link",
            new ValueType.Reference(Table.LINKS),
            IsolationValve::link,
            IsolationValve::withLink);

    public static final Field<IsolationValve.End> END = Field.of(
            IsolationValve.class,
            "link_end",
            "End of the link",
            ValueType.Choice.of(IsolationValve.End.class),
            IsolationValve::end,
            IsolationValve::withEnd);

    static final List<Field<?>> PLACE = List.of(LINK, END);

    private IsolationValveFields() {}
}
