package org.waterloop.desktop.patterns;

import java.time.Duration;
import java.util.Optional;
import org.waterloop.desktop.editor.Slot;
import org.waterloop.desktop.text.Messages;
import org.waterloop.model.Model;
import org.waterloop.model.Options;
import org.waterloop.model.ValueType;
import org.waterloop.model.edit.Edit;

/** The time between two factors, which all patterns share. */
final class StepSlot implements Slot<Duration> {
    @Override
    public String key() {
        return "patterns-step";
    }

    @Override
    public String label() {
        return Messages.get("patterns.step");
    }

    @Override
    public ValueType<Duration> type() {
        return Options.PATTERN_STEP.type();
    }

    @Override
    public boolean isOptional() {
        return false;
    }

    @Override
    public Optional<Duration> read(Model model) {
        return model.options().find(Options.PATTERN_STEP);
    }

    @Override
    public Edit edit(Optional<Duration> value) {
        return new Edit.SetOption<>(Options.PATTERN_STEP, value.orElseThrow());
    }

    @Override
    public String stepName() {
        return Messages.get("patterns.stepChanged");
    }
}
