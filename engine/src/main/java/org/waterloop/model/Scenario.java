package org.waterloop.model;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A variant of the model, which holds only how it differs. Its description is the note in its remarks.
 *
 * @param parent the scenario that it builds on; null is the base
 */
public record Scenario(String id, @Nullable String parent, List<Change> changes, Remarks remarks) implements Element {

    public Scenario {
        changes = List.copyOf(changes);
    }

    public static Scenario of(String id, Change... changes) {
        return new Scenario(id, null, List.of(changes), Remarks.NONE);
    }

    @Override
    public Scenario withId(String id) {
        return new Scenario(id, parent, changes, remarks);
    }

    public Scenario withParent(@Nullable String parent) {
        return new Scenario(id, parent, changes, remarks);
    }

    public Scenario withChanges(List<Change> changes) {
        return new Scenario(id, parent, changes, remarks);
    }

    @Override
    public Scenario withRemarks(Remarks remarks) {
        return new Scenario(id, parent, changes, remarks);
    }
}
