package org.waterloop.desktop.options;

import java.util.List;
import org.waterloop.desktop.dialog.Dialogs;
import org.waterloop.desktop.text.Messages;
import org.waterloop.hydraulics.law.EquivalentRoughness;
import org.waterloop.model.HeadLossFormula;
import org.waterloop.model.Model;
import org.waterloop.model.Options;
import org.waterloop.model.Pipe;
import org.waterloop.model.edit.Edit;
import org.waterloop.model.edit.OptionChange;

/** Another head loss formula, with the question what is to become of the roughnesses. */
final class FormulaChange {
    private enum Roughnesses {
        CONVERT,
        KEEP,
        CANCEL
    }

    private FormulaChange() {}

    /** An empty batch if the user thinks better of it. */
    static Edit ask(Model model, HeadLossFormula formula, Dialogs dialogs) {
        HeadLossFormula present = model.options().get(Options.HEAD_LOSS_FORMULA);
        boolean sameMeaning = present.isDarcyWeisbach() && formula.isDarcyWeisbach();
        Roughnesses answer = sameMeaning || model.links().stream().noneMatch(Pipe.class::isInstance)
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
            case CONVERT -> EquivalentRoughness.convert(model, formula);
            case KEEP -> OptionChange.of(model, Options.HEAD_LOSS_FORMULA, formula);
            case CANCEL -> new Edit.Batch(List.of());
        };
    }
}
