package org.waterloop.desktop.options;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import org.waterloop.desktop.dialog.Dialogs;
import org.waterloop.desktop.editor.Slot;
import org.waterloop.desktop.state.OpenProject;
import org.waterloop.desktop.text.Messages;
import org.waterloop.desktop.text.Terms;
import org.waterloop.model.Option;
import org.waterloop.model.Options;
import org.waterloop.model.QualityKind;
import org.waterloop.model.edit.Edit;

/** Deals the whole catalogue of options out over pages, by topic. */
public final class OptionPages {
    private static final Set<Option<?>> OF_TRACE = Set.of(Options.TRACE_NODE, Options.TRACE_FROM_INITIAL);
    private static final Set<Option<?>> OF_SUBSTANCE = Set.of(
            Options.CHEMICAL_NAME,
            Options.CHEMICAL_UNIT,
            Options.DIFFUSIVITY,
            Options.BULK_COEFFICIENT,
            Options.WALL_COEFFICIENT,
            Options.BULK_ORDER,
            Options.TANK_ORDER,
            Options.WALL_ORDER,
            Options.LIMITING_POTENTIAL,
            Options.ROUGHNESS_CORRELATION);

    /** Waterloop's transport does not need these. */
    private static final Set<Option<?>> ONLY_KEPT = Set.of(Options.SEGMENTS, Options.MINIMUM_TRAVEL_TIME);

    /** The pages, in their order. */
    enum Subject {
        HYDRAULICS,
        QUALITY,
        ENERGY,
        TIMES,
        SOLVER,
        REPORT,
        PROJECT;

        String key() {
            return name().toLowerCase(Locale.ROOT);
        }

        boolean isOfCalculation() {
            return this == TIMES || this == SOLVER || this == REPORT;
        }

        static Subject of(Option<?> option) {
            return switch (option.topic()) {
                case HYDRAULICS, DEMAND -> HYDRAULICS;
                case QUALITY -> QUALITY;
                case ENERGY -> ENERGY;
                case TIME -> TIMES;
                case SOLVER -> SOLVER;
                case REPORT -> REPORT;
                case PROJECT -> PROJECT;
            };
        }
    }

    private final OpenProject project;
    private final Dialogs dialogs;

    public OptionPages(OpenProject project, Dialogs dialogs) {
        this.project = project;
        this.dialogs = dialogs;
    }

    List<Page> all() {
        return Stream.of(Subject.values())
                .map(subject -> new Page(
                        Messages.get("options.page." + subject.key()),
                        lines(Options.all().stream()
                                .filter(option -> Subject.of(option) == subject)
                                .toList())))
                .toList();
    }

    public List<Page.Line> lines(List<Option<?>> options) {
        return options.stream().flatMap(option -> linesOf(option).stream()).toList();
    }

    private List<Page.Line> linesOf(Option<?> option) {
        if (option.equals(Options.REPORT_CONTENT)) {
            return new ReportSlots(project).lines();
        }
        if (ONLY_KEPT.contains(option)) {
            return List.of(Page.Line.always(onlyKept(option)));
        }
        Slot<?> slot = option.equals(Options.HEAD_LOSS_FORMULA)
                ? new OptionSlot<>(
                        Options.HEAD_LOSS_FORMULA,
                        Terms.label(option),
                        formula -> FormulaChange.ask(project, formula.orElseThrow(), dialogs))
                : OptionSlot.of(option, project);
        return List.of(new Page.Line(slot, options -> matters(option, options.get(Options.QUALITY))));
    }

    private static <V> Slot<V> onlyKept(Option<V> option) {
        return new OptionSlot<>(
                option,
                Messages.get("options.onlyKept", Terms.label(option)),
                value -> new Edit.SetOption<>(option, value.orElse(null)));
    }

    private static boolean matters(Option<?> option, QualityKind quality) {
        return (quality == QualityKind.TRACE || !OF_TRACE.contains(option))
                && (quality == QualityKind.CHEMICAL || !OF_SUBSTANCE.contains(option));
    }
}
