package org.waterloop.formats.control;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.waterloop.formats.text.Line;
import org.waterloop.formats.text.Words;
import org.waterloop.model.Control;
import org.waterloop.model.Model;
import org.waterloop.model.Problem;
import org.waterloop.model.Rule;

/** Reads controls and rules from the lines of a file. One with a mistake is reported at its line and left out. */
public record FiledText(Model model, Consumer<Problem> problems) {
    /** The text of one line, without what the format puts around it. */
    public record Piece(Problem.Place place, String text) {
        private boolean startsRule() {
            return Words.matches(Line.of(text).word(0), "RULE");
        }
    }

    /** What was read, and where it starts. */
    public record Found<T>(T item, Problem.Place place) {}

    public List<Found<Control>> controls(List<Piece> lines) {
        return sound(
                lines.stream()
                        .filter(line -> Line.of(line.text()).size() > 0)
                        .map(List::of)
                        .toList(),
                new ControlText(model, false)::read);
    }

    /** Comments are passed over, since a rule cannot hold them. Of two rules with one name the first counts. */
    public List<Found<Rule>> rules(List<Piece> lines) {
        List<List<Piece>> rules = new ArrayList<>();
        for (Piece line : lines) {
            Line words = Line.of(line.text());
            if (words.size() > 0) {
                if (rules.isEmpty() || line.startsRule()) {
                    rules.add(new ArrayList<>());
                }
                rules.get(rules.size() - 1)
                        .add(new Piece(line.place(), line.text().substring(0, words.commentStart())));
            }
        }
        Set<String> names = new HashSet<>();
        List<Found<Rule>> distinct = new ArrayList<>();
        for (Found<Rule> rule : sound(rules, new RuleText(model, false)::read)) {
            if (names.add(rule.item().id())) {
                distinct.add(rule);
            } else {
                problems.accept(Problem.error(
                                "the file has two rules named {0}", rule.item().id())
                        .at(rule.place()));
            }
        }
        return distinct;
    }

    /** Reads all at once, and again without the faulty ones: some mistakes only show when the others are gone. */
    private <T> List<Found<T>> sound(List<List<Piece>> all, Function<String, Reading<T>> reader) {
        List<List<Piece>> rest = all;
        while (!rest.isEmpty()) {
            List<Piece> lines = rest.stream().flatMap(List::stream).toList();
            Reading<T> reading = reader.apply(lines.stream().map(Piece::text).collect(Collectors.joining("\n")));
            if (reading.errors().isEmpty()) {
                List<List<Piece>> read = rest;
                return IntStream.range(0, Math.min(read.size(), reading.items().size()))
                        .mapToObj(index -> new Found<>(
                                reading.items().get(index),
                                read.get(index).get(0).place()))
                        .toList();
            }
            Set<Piece> faulty = new HashSet<>();
            for (Problem error : reading.errors()) {
                int number = error.place() == null ? 1 : error.place().line();
                Piece line = lines.get(Math.max(1, Math.min(number, lines.size())) - 1);
                faulty.add(line);
                problems.accept(error.at(line.place()));
            }
            rest = rest.stream()
                    .filter(item -> item.stream().noneMatch(faulty::contains))
                    .toList();
        }
        return List.of();
    }
}
