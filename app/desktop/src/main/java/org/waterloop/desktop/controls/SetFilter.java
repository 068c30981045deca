package org.waterloop.desktop.controls;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.waterloop.desktop.text.Messages;
import org.waterloop.model.Model;
import org.waterloop.model.Table;

/**
 * Which controls or rules a list shows, by their set.
 *
 * @param set null for those in no set, and in {@link #ALL}
 */
record SetFilter(boolean all, @Nullable String set) {
    static final SetFilter ALL = new SetFilter(true, null);

    static SetFilter only(@Nullable String set) {
        return new SetFilter(false, set);
    }

    static List<SetFilter> offeredBy(Model model) {
        return Stream.concat(
                        Stream.of(ALL, only(null)),
                        model.all(Table.CONTROL_SETS).stream().map(set -> only(set.id())))
                .toList();
    }

    boolean passes(@Nullable String name) {
        return all || Objects.equals(name, set);
    }

    String title() {
        return set != null ? set : Messages.get(all ? "controls.allSets" : "controls.noSet");
    }
}
