package org.waterloop.formats.tdhnet.sets;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.waterloop.formats.tdhnet.file.Heading;
import org.waterloop.formats.tdhnet.file.Sheet;
import org.waterloop.formats.text.Numbers;
import org.waterloop.model.ChangeSituation;
import org.waterloop.model.Element;
import org.waterloop.model.Model;
import org.waterloop.model.NewValue;
import org.waterloop.model.Options;
import org.waterloop.model.Problem;
import org.waterloop.model.Table;
import org.waterloop.model.scenario.Derived;
import org.waterloop.model.scenario.Variant;

/**
 * Writes the base or a scenario as a change set.
 *
 * @param noteCodes gives the note of an element a code, or 0
 * @param omissions gets all that a change set cannot hold
 */
public record ChangeSetWriter(
        Model whole, Dialect dialect, ToIntFunction<Element> noteCodes, Consumer<Problem> omissions) {
    /** Null is the base. */
    public void write(@Nullable String scenario, Sheet sheet) {
        Model base = Variant.of(whole, null).model();
        Model model = Variant.of(whole, scenario).model();
        ValueCodes codes = new ValueCodes(base, dialect);
        Presets presets = new Presets(base, model, codes);
        presets.rest().forEach(change -> omissions.accept(Derived.leftOut(change)));
        List<ChangeSituation> situations =
                new ArrayList<>(presets.first().stream().toList());
        if (!situations.isEmpty() && model.options().get(Options.IN_SEQUENCE)) {
            model = model.with(Options.SITUATIONS_FIRST, model.options().get(Options.SITUATIONS_FIRST) + 1);
        }
        List<ChangeSituation> own = inOrder(model);
        List<String> numbers =
                new ArrayList<>(situations.stream().map(Element::id).toList());
        numbers.addAll(numbers(own, situations.isEmpty() ? Double.NEGATIVE_INFINITY : 0));
        own.stream().map(presets::withDemands).forEach(situations::add);

        sheet.section(Heading.CHANGE_SET).single(scenario == null ? ChangeSections.BASE : scenario);
        if (scenario != null) {
            sheet.section(Heading.CHANGE_SET_DESCRIPTION)
                    .text(whole.all(Table.SCENARIOS).get(scenario).remarks().note());
        }
        SetOptions.write(model, dialect, !situations.isEmpty(), sheet);
        sheet.section(Heading.CHANGE_SITUATIONS);
        for (int index = 0; index < situations.size(); index++) {
            ChangeSituation situation = situations.get(index);
            sheet.record(
                    numbers.get(index),
                    Hours.of(situation.time(), -1),
                    Objects.requireNonNullElse(situation.demandFactor(), -1.0),
                    Hours.of(situation.step(), 0),
                    noteCodes.applyAsInt(situation));
        }
        sheet.section(Heading.NEW_VALUES);
        for (int index = 0; index < situations.size(); index++) {
            writeValues(situations.get(index), numbers.get(index), codes, sheet);
        }
        sheet.end();
    }

    /** TdhNet wants the numbers to follow the times. */
    private static List<ChangeSituation> inOrder(Model model) {
        boolean timed = !model.options().get(Options.IN_SEQUENCE);
        return model.all(Table.SITUATIONS).stream()
                .sorted(Comparator.comparingDouble(situation -> timed ? Hours.of(situation.time(), -1) : 0))
                .toList();
    }

    /** Their names, if those are rising numbers above the lowest. */
    private List<String> numbers(List<ChangeSituation> situations, double lowest) {
        double last = lowest;
        for (ChangeSituation situation : situations) {
            double number = Numbers.parse(situation.id());
            if (!(number > last && Numbers.format(number).equals(situation.id()))) {
                omissions.accept(
                        Problem.notice("the situations are numbered from 1, since a change set has no names for them"));
                return IntStream.rangeClosed(1, situations.size())
                        .mapToObj(Integer::toString)
                        .toList();
            }
            last = number;
        }
        return situations.stream().map(Element::id).toList();
    }

    private void writeValues(ChangeSituation situation, String number, ValueCodes codes, Sheet sheet) {
        for (NewValue value : situation.values()) {
            codes.encode(value)
                    .ifPresentOrElse(
                            coded -> sheet.record(number, coded.code(), coded.key(), coded.number()),
                            () -> omissions.accept(Problem.warning(
                                    "situation {0}: a change set cannot hold its change of {1}",
                                    situation.id(), value.target())));
        }
    }
}
