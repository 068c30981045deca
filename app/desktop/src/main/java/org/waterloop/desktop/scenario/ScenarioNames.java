package org.waterloop.desktop.scenario;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.waterloop.desktop.text.Messages;
import org.waterloop.model.Model;
import org.waterloop.model.Table;
import org.waterloop.model.scenario.Lineage;

/** What the window calls a scenario, or the base, which is empty. */
final class ScenarioNames {
    private ScenarioNames() {}

    static String plain(Optional<String> scenario) {
        return scenario.orElseGet(() -> Messages.get("scenario.base"));
    }

    /** For where other things have names too. */
    static String full(Optional<String> scenario) {
        return scenario.map(name -> Messages.get("scenario.named", name)).orElseGet(() -> plain(scenario));
    }

    /** The base, and then each scenario below the one that it builds on. */
    static List<Optional<String>> all(Model whole) {
        return Stream.concat(
                        Stream.of(Optional.<String>empty()),
                        Lineage.parentsFirst(whole).stream().map(scenario -> Optional.of(scenario.id())))
                .toList();
    }

    /** How far it is from the base. */
    static int depth(Model whole, Optional<String> name) {
        return name.flatMap(whole.all(Table.SCENARIOS)::find)
                .map(scenario -> Lineage.isSound(whole, scenario)
                        ? Lineage.of(whole, scenario.id()).size()
                        : 1)
                .orElse(0);
    }
}
