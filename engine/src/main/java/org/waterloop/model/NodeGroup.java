package org.waterloop.model;

import org.jspecify.annotations.Nullable;

/**
 * A group of junctions, or of single demands. They name it as plain text, so a group needs an element only to have an owner
 * or to be switched off.
 *
 * @param owner the group whose demand factors hold for this one too
 */
public record NodeGroup(String id, @Nullable String owner, boolean active, Remarks remarks) implements Element {

    public static NodeGroup of(String id) {
        return new NodeGroup(id, null, true, Remarks.NONE);
    }

    @Override
    public NodeGroup withId(String id) {
        return new NodeGroup(id, owner, active, remarks);
    }

    public NodeGroup withOwner(@Nullable String owner) {
        return new NodeGroup(id, owner, active, remarks);
    }

    public NodeGroup withActive(boolean active) {
        return new NodeGroup(id, owner, active, remarks);
    }

    @Override
    public NodeGroup withRemarks(Remarks remarks) {
        return new NodeGroup(id, owner, active, remarks);
    }
}
