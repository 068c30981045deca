package org.waterloop.desktop.calculate;

import java.util.List;
import java.util.stream.Stream;
import org.waterloop.model.Table;
import org.waterloop.simulation.Results;
import org.waterloop.simulation.Snapshot;
import org.waterloop.simulation.SteeredRun;
import org.waterloop.simulation.operation.Switchboard;

/**
 * A run at a pause, as values that the window may keep while the run goes on.
 *
 * @param switches the control sets and then the rules
 */
record Pause(Results soFar, Results present, List<Switch> switches) {
    /** A control set or a rule, and whether it is on. */
    record Switch(boolean isSet, String name, boolean on) {
        void flipIn(SteeredRun run) {
            if (isSet) {
                run.switchSet(name, !on);
            } else {
                run.switchRule(name, !on);
            }
        }
    }

    /** Solves the present time, so it belongs in a job. */
    static Pause of(SteeredRun run) {
        Results present = run.present();
        Switchboard board = run.switchboard();
        Stream<Switch> sets = present.model().all(Table.CONTROL_SETS).stream()
                .map(set -> new Switch(true, set.id(), board.isSetOn(set.id())));
        Stream<Switch> rules =
                present.model().rules().stream().map(rule -> new Switch(false, rule.id(), board.isOn(rule)));
        return new Pause(run.soFar(), present, Stream.concat(sets, rules).toList());
    }

    Snapshot now() {
        return present.snapshot(0);
    }

    /** The results so far then end before the pause. */
    boolean isBetweenReports() {
        return !soFar.time(soFar.periodCount() - 1).equals(now().time());
    }
}
