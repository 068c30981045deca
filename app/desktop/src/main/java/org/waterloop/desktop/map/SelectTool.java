package org.waterloop.desktop.map;

import java.util.Optional;
import org.waterloop.desktop.state.Selection;
import org.waterloop.model.ElementId;

/** A click selects, and a drag pans. */
record SelectTool(Selection selection, Camera camera) implements MapTool {
    @Override
    public boolean aims() {
        return false;
    }

    @Override
    public void click(Pointer pointer) {
        Optional<ElementId> target = pointer.target().get();
        if (pointer.adding()) {
            target.ifPresent(selection::toggle);
        } else {
            selection.set(target.stream().toList());
        }
    }

    @Override
    public void drag(Pointer start, Pointer previous, Pointer pointer) {
        camera.drag(previous, pointer);
    }
}
