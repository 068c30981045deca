package org.waterloop.formats.control;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.waterloop.formats.epanet.RuleReader;
import org.waterloop.formats.epanet.RuleWriter;
import org.waterloop.formats.sections.Phrase;
import org.waterloop.formats.sections.Row;
import org.waterloop.formats.text.Line;
import org.waterloop.model.Model;
import org.waterloop.model.Rule;
import org.waterloop.model.Table;
import org.waterloop.model.Units;
import org.waterloop.model.check.ControlChecks;

/**
 * Reads and writes rules as the [RULES] of an .inp file has them, in the units of a model. SET and a name
 * after the name of a rule put it in a control set.
 *
 * @param ignoreCase whether a name may be typed in any letter case
 */
public record RuleText(Model model, boolean ignoreCase) {
    public Reading<Rule> read(String text) {
        Snippet snippet = new Snippet(text, "RULES", model, ignoreCase);
        RuleReader.read(snippet.draft());
        List<Rule> rules = new ArrayList<>(snippet.draft().build().rules());
        for (Line line : snippet.lines()) {
            if (!line.comment().isEmpty()) {
                snippet.refuse(line, "a rule cannot hold a comment; leave out ; {0}", line.comment());
            }
        }
        List<Row> starts =
                snippet.rows().stream().filter(row -> row.is(0, "RULE")).toList();
        List<Optional<String>> sets = starts.stream().map(RuleText::setIn).toList();
        if (rules.size() == starts.size()) {
            for (int index = 0; index < rules.size(); index++) {
                rules.set(index, rules.get(index).withSet(sets.get(index).orElse(null)));
            }
        }
        if (snippet.reading(rules).errors().isEmpty()) {
            for (int index = 0; index < rules.size(); index++) {
                Row start = starts.get(index);
                ControlChecks.objection(rules.get(index), model).ifPresent(reason -> start.error("{0}", reason));
            }
        }
        return snippet.reading(rules);
    }

    private static Optional<String> setIn(Row start) {
        boolean inSet = start.is(2, ControlText.SET);
        start.endsAt(inSet ? 4 : 2);
        return inSet ? Optional.of(start.reference(3, Table.CONTROL_SETS)) : Optional.empty();
    }

    /** The lines of each rule, as one text. */
    public List<String> write(List<Rule> rules) {
        RuleWriter writer = new RuleWriter(model, Units.of(model.options()));
        return rules.stream()
                .map(rule -> phrases(rule, writer).stream()
                        .map(phrase -> String.join(" ", phrase.words()))
                        .collect(Collectors.joining("\n")))
                .toList();
    }

    private static List<Phrase> phrases(Rule rule, RuleWriter writer) {
        List<Phrase> phrases = new ArrayList<>(writer.phrases(rule));
        if (rule.set() != null) {
            phrases.set(0, phrases.get(0).and(ControlText.SET).andName(rule.set()));
        }
        return phrases;
    }
}
