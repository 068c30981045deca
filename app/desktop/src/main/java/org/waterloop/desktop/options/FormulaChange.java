package org.waterloop.desktop.options;

import java.util.List;
import java.util.Optional;
import org.waterloop.desktop.dialog.Dialogs;
import org.waterloop.desktop.state.OpenProject;
import org.waterloop.desktop.text.Messages;
import org.waterloop.hydraulics.law.EquivalentRoughness;
import org.waterloop.model.HeadLossFormula;
import org.waterloop.model.Model;
import org.waterloop.model.Options;
import org.waterloop.model.Pipe;
import org.waterloop.model.edit.Edit;

/** Another head loss formula, with the question what is to become of the roughnesses. */
final class FormulaChange {
    private enum Roughnesses {
        CONVERT,
        KEEP,
        CANCEL
    }

    private FormulaChange() {}

    /** An empty batch if the user thinks better of it. */
    static Edit ask(OpenProject project, HeadLossFormula formula, Dialogs dialogs) {
        Model model = project.model().getValue();
        // A scenario will refuse, so there is nothing to ask.
        boolean refused = project.scenario().getValue().isPresent();
        HeadLossFormula present = model.options().get(Options.HEAD_LOSS_FORMULA);
        boolean sameMeaning = present.isDarcyWeisbach() && formula.isDarcyWeisbach();
        Roughnesses answer = refused || sameMeaning || model.links().stream().noneMatch(Pipe.class::isInstance)
                ? Roughnesses.KEEP
                : dialogs.ask(
                        Messages.get("options.formula.question", formula.label()),
                        Messages.get("options.formula.explanation", EquivalentRoughness.VELOCITY),
                        List.of(
                                new Dialogs.Answer<>(Roughnesses.CONVERT, Messages.get("options.formula.convert")),
                                new Dialogs.Answer<>(Roughnesses.KEEP, Messages.get("options.formula.keep")),
                                new Dialogs.Answer<>(Roughnesses.CANCEL, Messages.get("options.formula.cancel"))),
                        Roughnesses.CANCEL);
        return switch (answer) {
            case CONVERT ->
                OptionSlot.throughout(
                        project, Options.HEAD_LOSS_FORMULA, any -> EquivalentRoughness.convert(any, formula));
            case KEEP -> OptionSlot.of(Options.HEAD_LOSS_FORMULA, project).edit(Optional.of(formula));
            case CANCEL -> new Edit.Batch(List.of());
        };
    }
}
