package org.waterloop.model.check;

import java.util.LinkedHashSet;
import java.util.Optional;
import java.util.Set;
import org.waterloop.model.Message;
import org.waterloop.model.Model;
import org.waterloop.model.NodeGroup;
import org.waterloop.model.Table;

/** What must hold between groups. */
public final class GroupChecks {
    private GroupChecks() {}

    /** Why the group cannot have its owner: it would then own itself. The model need not hold the group yet. */
    public static Optional<Message> objection(NodeGroup group, Model model) {
        Set<String> chain = new LinkedHashSet<>();
        String owner = group.owner();
        while (owner != null && chain.add(owner)) {
            if (owner.equals(group.id())) {
                return Optional.of(Message.of(
                        "a group cannot own itself, as in {0}", group.id() + " → " + String.join(" → ", chain)));
            }
            owner = model.all(Table.GROUPS).find(owner).map(NodeGroup::owner).orElse(null);
        }
        return Optional.empty();
    }
}
