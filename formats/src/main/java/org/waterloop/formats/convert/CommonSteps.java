package org.waterloop.formats.convert;

import org.waterloop.model.ElementId;
import org.waterloop.model.Junction;
import org.waterloop.model.Message;
import org.waterloop.model.Model;
import org.waterloop.model.Options;
import org.waterloop.model.Problem;
import org.waterloop.model.Scenario;
import org.waterloop.model.Table;
import org.waterloop.model.Trigger;
import org.waterloop.model.check.Validation;
import org.waterloop.study.network.SettingDatum;

/** What neither ALEID nor EPANET has. */
final class CommonSteps {
    private CommonSteps() {}

    /** Tells whether the model is sound, as all further steps need. */
    static boolean begin(Workbench bench) {
        if (Validation.of(bench.model()).stream().anyMatch(Problem::isError)) {
            bench.notes()
                    .warning(
                            "{0}, so only its names are adapted to the other program",
                            Message.of("the model has errors"));
            return false;
        }
        // Their changes are meant for the original, so they only come back together with it.
        for (Scenario scenario : bench.model().all(Table.SCENARIOS)) {
            bench.notes()
                    .notice(
                            "{0}: other programs see only the base; export a scenario by itself to calculate it there",
                            new ElementId(Table.SCENARIOS, scenario.id()));
        }
        bench.clear(Table.SCENARIOS);
        bench.take(PlainControls::endSequence);
        return true;
    }

    static void unroll(Workbench bench, Timeline timeline, boolean forAleid) {
        bench.take(timeline::impose);
        bench.take(step -> PlainDemands.apply(step, timeline, forAleid));
        bench.take(step -> Boundaries.inflows(step, timeline));
        bench.take(step -> Boundaries.sources(step, timeline));
        if (!forAleid) {
            bench.take(step -> Boundaries.tariffs(step, timeline));
        }
        boolean heads = bench.get(Options.SETTINGS_ARE_HEADS);
        if (heads) {
            // A control that becomes a rule must have its limit as a head before then.
            Model model = bench.model();
            bench.set(model.withControls(model.controls().stream()
                    .map(control -> control.trigger() instanceof Trigger.Pressure at
                                    && model.nodes().get(at.node()) instanceof Junction
                            ? control.withTrigger(new Trigger.Head(at.node(), at.side(), at.limit()))
                            : control)
                    .toList()));
        }
        bench.take(step -> PlainControls.apply(step, timeline));
        if (heads) {
            bench.notes()
                    .notice(
                            "{0}: these settings are written as pressures above the ground",
                            Message.of(Options.SETTINGS_ARE_HEADS.label()));
            bench.set(SettingDatum.turn(bench.model()));
        }
    }
}
