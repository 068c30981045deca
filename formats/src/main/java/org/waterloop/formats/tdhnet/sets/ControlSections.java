package org.waterloop.formats.tdhnet.sets;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.waterloop.formats.control.ControlText;
import org.waterloop.formats.control.FiledText;
import org.waterloop.formats.control.RuleText;
import org.waterloop.formats.sections.Findings;
import org.waterloop.formats.tdhnet.file.DataFile;
import org.waterloop.formats.tdhnet.file.DataLine;
import org.waterloop.formats.tdhnet.file.Heading;
import org.waterloop.formats.tdhnet.file.Keys;
import org.waterloop.formats.tdhnet.file.Part;
import org.waterloop.formats.tdhnet.file.Sheet;
import org.waterloop.formats.tdhnet.file.Supplement;
import org.waterloop.formats.text.Line;
import org.waterloop.formats.text.Words;
import org.waterloop.model.Control;
import org.waterloop.model.ControlSet;
import org.waterloop.model.Element;
import org.waterloop.model.Message;
import org.waterloop.model.Model;
import org.waterloop.model.Options;
import org.waterloop.model.Problem;
import org.waterloop.model.Rule;
import org.waterloop.model.Table;
import org.waterloop.study.network.SettingDatum;

/** Control sets. The manual gives their rules no layout, so each record is a line of our own text for controls and rules. */
public final class ControlSections implements Supplement {
    /** Stands for the set of the controls and rules that are in none. */
    public static final String NO_SET = "(none)";

    private static final List<String> STARTS_OF_CONTROLS = List.of("LINK", "PIPE", "PUMP", "VALVE", "TANK");

    @Override
    public Model read(DataFile file, Model model, Keys keys, Map<String, String> notes) {
        Model result = model;
        for (Part part : file.parts(Part.Kind.CONTROLS)) {
            result = add(part, part.name(), result, Dialect.of(keys, model), file.findings());
        }
        return result;
    }

    /** The model with one more set. A set or rule whose name is taken is reported and left out. */
    public static Model add(Part part, String name, Model model, Dialect dialect, Findings findings) {
        DataLine head = ChangeSections.nameLine(part);
        boolean active = head.number(1, "active flag", 1) != 0;
        boolean heads = head.code(2, "flag for heads", 1) == 1;
        if (name.isEmpty()) {
            head.error("the control set has no name");
        } else if (model.all(Table.CONTROL_SETS).has(name)) {
            head.error("there is already a {0} named {1}", Message.of(Table.CONTROL_SETS.noun()), name);
        }
        String set = name.equals(NO_SET) ? null : name;
        Map<Boolean, List<FiledText.Piece>> lines = part.records(Heading.RULES).stream()
                .map(line -> new FiledText.Piece(line.place(), line.rest(0)))
                .collect(Collectors.partitioningBy(ControlSections::isControl));
        Model written = model.withOptions(dialect.notation(model.options()).with(Options.SETTINGS_ARE_HEADS, heads));
        FiledText text = new FiledText(written, findings::add);
        List<Control> controls = text.controls(Objects.requireNonNull(lines.get(true))).stream()
                .map(found -> found.item().withSet(set))
                .toList();
        List<Rule> rules = new ArrayList<>();
        Set<String> taken = model.rules().stream().map(Rule::id).collect(Collectors.toSet());
        for (FiledText.Found<Rule> found : text.rules(Objects.requireNonNull(lines.get(false)))) {
            if (taken.contains(found.item().id())) {
                findings.add(Problem.error(
                                "there is already a rule {0}", found.item().id())
                        .at(found.place()));
            } else {
                rules.add(found.item().withSet(set));
            }
        }
        if (head.isFaulty()) {
            return model;
        }
        Model read = written.withControls(controls).withRules(rules);
        Model added = heads == model.options().get(Options.SETTINGS_ARE_HEADS) ? read : SettingDatum.turn(read);
        return (set == null
                        ? model
                        : model.with(Table.CONTROL_SETS, ControlSet.of(set).withActive(active)))
                .withControls(Stream.concat(model.controls().stream(), added.controls().stream())
                        .toList())
                .withRules(Stream.concat(model.rules().stream(), added.rules().stream())
                        .toList());
    }

    private static boolean isControl(FiledText.Piece line) {
        String word = Line.of(line.text()).word(0);
        return STARTS_OF_CONTROLS.stream().anyMatch(start -> Words.matches(word, start));
    }

    /** Those of the model's sets, after {@link #NO_SET} if it has controls or rules outside them. */
    public static List<String> names(Model model) {
        boolean loose = model.controls().stream().anyMatch(control -> control.set() == null)
                || model.rules().stream().anyMatch(rule -> rule.set() == null);
        return Stream.concat(
                        loose ? Stream.of(NO_SET) : Stream.empty(),
                        model.all(Table.CONTROL_SETS).stream().map(Element::id))
                .distinct()
                .toList();
    }

    @Override
    public void writeAfter(Model model, Keys keys, Sheet sheet, ToIntFunction<Element> noteCodes) {
        names(model).stream()
                .filter(Sheet::canBeKey)
                .forEach(name -> write(name, model, Dialect.of(keys, model), sheet));
    }

    public static void write(String name, Model model, Dialect dialect, Sheet sheet) {
        Predicate<@Nullable String> inSet =
                set -> Objects.requireNonNullElse(set, NO_SET).equals(name);
        Model written = model.withOptions(dialect.notation(model.options()));
        sheet.section(Heading.CONTROL_SETS)
                .single(
                        name,
                        model.all(Table.CONTROL_SETS)
                                .find(name)
                                .map(ControlSet::active)
                                .orElse(true),
                        model.options().get(Options.SETTINGS_ARE_HEADS))
                .section(Heading.RULES);
        new ControlText(written, false)
                .write(model.controls().stream()
                        .filter(control -> inSet.test(control.set()))
                        .map(control -> control.withSet(null))
                        .toList())
                .forEach(sheet::text);
        new RuleText(written, false)
                .write(model.rules().stream()
                        .filter(rule -> inSet.test(rule.set()))
                        .map(rule -> rule.withSet(null))
                        .toList())
                .forEach(sheet::text);
        sheet.end();
    }
}
