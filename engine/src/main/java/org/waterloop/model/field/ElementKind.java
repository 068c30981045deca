package org.waterloop.model.field;

import java.util.List;
import org.waterloop.model.Element;
import org.waterloop.model.Hydrant;
import org.waterloop.model.Junction;
import org.waterloop.model.Node;
import org.waterloop.model.Pipe;
import org.waterloop.model.Pump;
import org.waterloop.model.Reservoir;
import org.waterloop.model.Table;
import org.waterloop.model.Tank;
import org.waterloop.model.Valve;

/** The kinds of nodes and links, which differ in their fields. */
public enum ElementKind {
    /** A junction, which ALEID calls a node. */
    NODE(Junction.class),
    /** A reservoir. */
    FIXED_HEAD(Reservoir.class),
    TANK(Tank.class),
    PIPE(Pipe.class),
    PUMP(Pump.class),
    VALVE(Valve.class),
    HYDRANT(Hydrant.class);

    private static final List<ElementKind> ALL = List.of(values());

    private final Class<? extends Element> type;

    ElementKind(Class<? extends Element> type) {
        this.type = type;
    }

    /** The element must be a node or a link. */
    public static ElementKind of(Element element) {
        for (ElementKind kind : ALL) {
            if (kind.includes(element)) {
                return kind;
            }
        }
        throw new IllegalArgumentException(element.id() + " is neither a node nor a link");
    }

    public static List<ElementKind> in(Table<?> table) {
        return ALL.stream().filter(kind -> kind.table().equals(table)).toList();
    }

    public boolean includes(Element element) {
        return type.isInstance(element);
    }

    boolean canHave(Field<?> field) {
        return field.belongsTo(type);
    }

    public Table<?> table() {
        return Node.class.isAssignableFrom(type) ? Table.NODES : Table.LINKS;
    }
}
