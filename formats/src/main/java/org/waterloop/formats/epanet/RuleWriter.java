package org.waterloop.formats.epanet;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.waterloop.formats.sections.Block;
import org.waterloop.formats.sections.CommonRows;
import org.waterloop.formats.sections.Entry;
import org.waterloop.formats.sections.Phrase;
import org.waterloop.formats.text.Numbers;
import org.waterloop.formats.text.Words;
import org.waterloop.model.Action;
import org.waterloop.model.Dimension;
import org.waterloop.model.Link;
import org.waterloop.model.Model;
import org.waterloop.model.Premise;
import org.waterloop.model.Rule;
import org.waterloop.model.Times;
import org.waterloop.model.Units;

/** Says which lines the rules need. */
public record RuleWriter(Model model, Units units) {
    /** An unfinished rule can be written, as long as its clauses follow each other without a gap. */
    static boolean canSay(Rule rule) {
        return Words.canBeWord(rule.id())
                && !rule.id().contains("\"")
                && rule.conditions().stream().noneMatch(List::isEmpty)
                && (rule.actions().isEmpty()
                        ? rule.otherwise().isEmpty() && rule.priority() == 0
                        : !rule.conditions().isEmpty())
                && rule.allActions().stream().noneMatch(Action.SetHead.class::isInstance);
    }

    Block block() {
        Map<String, Integer> seen = new HashMap<>();
        List<Entry> entries = new ArrayList<>();
        for (Rule rule : model.rules()) {
            entries.add(Entry.of(RuleWords.keyOf(rule.id(), seen), phrases(rule)));
        }
        return Block.ordered(RuleWords.RULES, entries.stream()).inSentences();
    }

    public List<Phrase> phrases(Rule rule) {
        List<Phrase> phrases = new ArrayList<>(List.of(Phrase.of("RULE").andName(rule.id())));
        for (List<Premise> choices : rule.conditions()) {
            String keyword = phrases.size() == 1 ? "IF" : "AND";
            for (int index = 0; index < choices.size(); index++) {
                phrases.add(withPremise(Phrase.of(index == 0 ? keyword : "OR"), choices.get(index)));
            }
        }
        addActions("THEN", rule.actions(), phrases);
        addActions("ELSE", rule.otherwise(), phrases);
        if (rule.priority() != 0) {
            phrases.add(Phrase.of("PRIORITY", Numbers.format(rule.priority())));
        }
        if (!rule.enabled()) {
            phrases.add(Phrase.of("DISABLED"));
        }
        return phrases;
    }

    private void addActions(String keyword, List<Action> actions, List<Phrase> phrases) {
        for (int index = 0; index < actions.size(); index++) {
            Action action = actions.get(index);
            phrases.add(Phrase.of(index == 0 ? keyword : "AND", "LINK")
                    .andName(action.target().name())
                    .and(action instanceof Action.SetStatus ? "STATUS" : "SETTING", "IS")
                    .and(CommonRows.wordFor(action, model, units)));
        }
    }

    private Phrase withPremise(Phrase start, Premise premise) {
        if (premise instanceof Premise.OfNode test) {
            return start.and("NODE", Words.quote(test.node()), RuleWords.NODE_VARIABLES.wordFor(test.variable()))
                    .and(RuleWords.RELATIONS.wordFor(test.relation()))
                    .and(units, RuleWords.dimensionOf(test.variable()), test.value());
        }
        if (premise instanceof Premise.OfLink test) {
            Link link = model.links().find(test.link()).orElse(null);
            return start.and("LINK", Words.quote(test.link()), RuleWords.LINK_VARIABLES.wordFor(test.variable()))
                    .and(RuleWords.RELATIONS.wordFor(test.relation()))
                    .and(units, RuleWords.dimensionOf(test.variable(), link), test.value());
        }
        if (premise instanceof Premise.OfStatus test) {
            return start.and(
                    "LINK",
                    Words.quote(test.link()),
                    "STATUS",
                    test.negated() ? "NOT" : "IS",
                    test.status().name());
        }
        Premise.OfSystem test = (Premise.OfSystem) premise;
        Phrase compared = start.and(
                "SYSTEM",
                RuleWords.SYSTEM_VARIABLES.wordFor(test.variable()),
                RuleWords.RELATIONS.wordFor(test.relation()));
        return test.variable() == Premise.SystemVariable.DEMAND
                ? compared.and(units, Dimension.FLOW, test.value())
                : compared.and(Times.format(Duration.ofSeconds(Math.round(test.value()))));
    }
}
