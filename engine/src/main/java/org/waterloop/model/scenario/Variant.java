package org.waterloop.model.scenario;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.waterloop.model.Model;
import org.waterloop.model.Problem;
import org.waterloop.model.ProblemException;
import org.waterloop.model.Table;

/**
 * The model as one scenario has it, or as the base has it. It holds no scenarios itself, so it stays equal while others change.
 *
 * @param misfits a warning for each change that no longer fits what the scenario builds on
 */
public record Variant(Model model, List<Problem> misfits) {
    public Variant {
        misfits = List.copyOf(misfits);
    }

    /**
     * Throws a {@link ProblemException} if the scenario, or one that it builds on, does not exist or builds on itself.
     *
     * @param scenario null is the base
     */
    public static Variant of(Model whole, @Nullable String scenario) {
        Overlay overlay =
                new Overlay(whole.all(Table.SCENARIOS).isEmpty() ? whole : whole.withAll(Table.SCENARIOS, List.of()));
        Lineage.of(whole, scenario).forEach(overlay::lay);
        return overlay.result();
    }

    /** The same, but where the lineage is broken it gives the base, with the error among the misfits. */
    public static Variant orBase(Model whole, @Nullable String scenario) {
        try {
            return of(whole, scenario);
        } catch (ProblemException broken) {
            return new Variant(of(whole, null).model(), broken.problems());
        }
    }
}
