package org.waterloop.model.scenario;

import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.waterloop.model.Elements;
import org.waterloop.model.Model;
import org.waterloop.model.Scenario;
import org.waterloop.model.Table;

/** Which scenario to look at once the whole model has changed. Null is the base. */
public final class Viewpoint {
    private Viewpoint() {}

    /** The same one, under its new name if it was renamed; if it is gone, the one that it built on. */
    public static @Nullable String kept(Model before, Model after, @Nullable String active) {
        Elements<Scenario> old = before.all(Table.SCENARIOS);
        Elements<Scenario> present = after.all(Table.SCENARIOS);
        if (active == null || present.has(active)) {
            return active;
        }
        int position = old.position(active);
        if (position < 0) {
            return null;
        }
        return renamed(before, after, active)
                .or(() -> Optional.ofNullable(old.get(position).parent()).filter(present::has))
                .orElse(null);
    }

    /** The new name of a scenario, if another has taken its place. */
    public static Optional<String> renamed(Model before, Model after, String name) {
        Elements<Scenario> old = before.all(Table.SCENARIOS);
        Elements<Scenario> present = after.all(Table.SCENARIOS);
        return old.has(name) && old.size() == present.size()
                ? Optional.of(present.get(old.position(name)).id()).filter(other -> !old.has(other))
                : Optional.empty();
    }

    /** The one that is {@link #kept} if the difference can be seen from there, and otherwise the one that holds it. */
    public static @Nullable String showing(Model before, Model after, @Nullable String active) {
        String kept = kept(before, after, active);
        if (after.all(Table.SCENARIOS).isEmpty() || !Objects.equals(kept, active) || differs(before, after, active)) {
            return kept;
        }
        if (differs(before, after, null)) {
            return null;
        }
        for (Scenario scenario : after.all(Table.SCENARIOS)) {
            boolean edited = before.all(Table.SCENARIOS)
                    .find(scenario.id())
                    .filter(old -> !old.changes().equals(scenario.changes()))
                    .isPresent();
            if (edited && differs(before, after, scenario.id())) {
                return scenario.id();
            }
        }
        return active;
    }

    private static boolean differs(Model before, Model after, @Nullable String scenario) {
        return !Variant.orBase(before, scenario)
                .model()
                .equals(Variant.orBase(after, scenario).model());
    }
}
