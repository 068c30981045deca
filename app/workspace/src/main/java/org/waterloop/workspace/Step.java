package org.waterloop.workspace;

import org.waterloop.model.Message;
import org.waterloop.model.edit.Edit;

/** One step of undo. It keeps its inverse because the model from before a save cannot be read back from the files. */
record Step(String name, Edit edit, Edit inverse) {
    Step reversed() {
        return new Step(Message.of("Undo {0}", name).text(), inverse, edit);
    }
}
