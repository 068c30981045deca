package org.waterloop.model.rework;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.waterloop.model.Action;
import org.waterloop.model.Control;
import org.waterloop.model.Drawing;
import org.waterloop.model.ElementId;
import org.waterloop.model.IsolationValve;
import org.waterloop.model.Model;
import org.waterloop.model.NewValue;
import org.waterloop.model.Options;
import org.waterloop.model.Premise;
import org.waterloop.model.QualityKind;
import org.waterloop.model.ReportContent;
import org.waterloop.model.Rule;
import org.waterloop.model.edit.Edit;
import org.waterloop.model.edit.SituationEdits;
import org.waterloop.model.field.References;
import org.waterloop.model.rework.Removal.Effect;

/** Takes the names of removed nodes and links out of the rest of a model, and counts what that changes. */
final class Mending {
    private final Model model;
    private final Set<ElementId> gone;
    private final Map<Effect, Integer> counts;
    private final List<Edit> edits = new ArrayList<>();

    Mending(Model model, Set<ElementId> gone, Map<Effect, Integer> counts) {
        this.model = model;
        this.gone = gone;
        this.counts = counts;
    }

    List<Edit> edits() {
        mendValves();
        mendControls();
        mendSituations(mendRules());
        mendLabels();
        mendReport();
        mendTrace();
        return edits;
    }

    /** A valve goes with its link. */
    private void mendValves() {
        for (IsolationValve valve : model.isolationValves()) {
            if (gone.contains(ElementId.link(valve.link()))) {
                count(Effect.ISOLATION_VALVE_REMOVED, 1);
                edits.add(new Edit.Remove(Valving.idOf(valve)));
            }
        }
    }

    private void mendControls() {
        List<Control> kept = model.controls().stream()
                .filter(control -> References.in(control).stream().noneMatch(gone::contains))
                .toList();
        if (count(Effect.CONTROL_REMOVED, model.controls().size() - kept.size())) {
            edits.add(new Edit.SetControls(kept));
        }
    }

    /** A rule may lose an action, or one side of an OR. Without a whole condition it would act more often, so it goes. */
    private List<Rule> mendRules() {
        List<Rule> kept = new ArrayList<>();
        for (Rule rule : model.rules()) {
            Rule rest = rule.withConditions(
                            rule.conditions().stream().map(this::premises).toList())
                    .withActions(actions(rule.actions()))
                    .withOtherwise(actions(rule.otherwise()));
            if (rest.equals(rule)) {
                kept.add(rule);
            } else if (!isWhole(rest)) {
                count(Effect.RULE_REMOVED, 1);
            } else {
                count(Effect.RULE_SHORTENED, 1);
                kept.add(rest);
            }
        }
        if (!kept.equals(model.rules())) {
            edits.add(new Edit.SetRules(kept));
        }
        return kept;
    }

    /** A situation stays when it has lost all its changes, since it still ends the demands of the one before. */
    private void mendSituations(List<Rule> rules) {
        Set<String> lostRules = model.rules().stream().map(Rule::id).collect(Collectors.toCollection(HashSet::new));
        rules.forEach(rule -> lostRules.remove(rule.id()));
        Predicate<NewValue> lost = value -> value.kind()
                .table()
                .map(table -> gone.contains(new ElementId(table, value.target())))
                .orElseGet(() -> lostRules.contains(value.target()));
        List<Edit> shortened =
                SituationEdits.of(model, value -> Optional.of(value).filter(lost.negate()));
        count(Effect.SITUATION_SHORTENED, shortened.size());
        edits.addAll(shortened);
    }

    static boolean isWhole(Rule rule) {
        return !rule.actions().isEmpty() && rule.conditions().stream().noneMatch(List::isEmpty);
    }

    private List<Premise> premises(List<Premise> choices) {
        return choices.stream()
                .filter(premise -> References.in(premise).stream().noneMatch(gone::contains))
                .toList();
    }

    private List<Action> actions(List<Action> actions) {
        return actions.stream()
                .filter(action -> !gone.contains(action.target()))
                .toList();
    }

    private void mendLabels() {
        List<Drawing.Label> labels = new ArrayList<>();
        for (Drawing.Label label : model.drawing().labels()) {
            boolean loose = label.anchor() != null && gone.contains(ElementId.node(label.anchor()));
            count(Effect.LABEL_LOOSENED, loose ? 1 : 0);
            labels.add(loose ? new Drawing.Label(label.position(), label.text(), null) : label);
        }
        if (!labels.equals(model.drawing().labels())) {
            edits.add(new Edit.SetDrawing(model.drawing().withLabels(labels)));
        }
    }

    private void mendReport() {
        ReportContent content = model.options().get(Options.REPORT_CONTENT);
        ReportContent rest = content.keeping(id -> !gone.contains(id));
        if (count(Effect.REPORT_ENTRY_REMOVED, flagCount(content) - flagCount(rest))) {
            edits.add(new Edit.SetOption<>(Options.REPORT_CONTENT, rest));
        }
    }

    private static int flagCount(ReportContent content) {
        return content.nodes().size()
                + content.links().size()
                + content.omitted().size();
    }

    private void mendTrace() {
        Options options = model.options();
        if (options.find(Options.TRACE_NODE)
                .map(ElementId::node)
                .filter(gone::contains)
                .isPresent()) {
            count(Effect.TRACE_ENDED, 1);
            edits.add(new Edit.SetOption<>(Options.TRACE_NODE, null));
            if (options.get(Options.QUALITY) == QualityKind.TRACE) {
                edits.add(new Edit.SetOption<>(Options.QUALITY, QualityKind.NONE));
            }
        }
    }

    private boolean count(Effect effect, int count) {
        counts.merge(effect, count, Integer::sum);
        return count > 0;
    }
}
