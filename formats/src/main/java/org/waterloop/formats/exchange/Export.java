package org.waterloop.formats.exchange;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.waterloop.formats.sections.Findings;
import org.waterloop.formats.tdhnet.Notebook;
import org.waterloop.formats.tdhnet.file.Heading;
import org.waterloop.formats.tdhnet.file.Keys;
import org.waterloop.formats.tdhnet.file.Sheet;
import org.waterloop.formats.tdhnet.file.SystemUnits;
import org.waterloop.formats.tdhnet.sets.ChangeSetWriter;
import org.waterloop.formats.tdhnet.sets.ControlSections;
import org.waterloop.formats.tdhnet.sets.DemandSections;
import org.waterloop.formats.tdhnet.sets.Dialect;
import org.waterloop.model.ElementId;
import org.waterloop.model.FlowUnit;
import org.waterloop.model.Model;
import org.waterloop.model.NewValue;
import org.waterloop.model.Options;
import org.waterloop.model.Problem;
import org.waterloop.model.ProblemException;
import org.waterloop.model.Table;
import org.waterloop.model.scenario.Variant;

/**
 * A file that is ready to be written.
 *
 * @param omissions all that it cannot hold
 */
public record Export(String text, List<Problem> omissions) {
    public Export {
        omissions = List.copyOf(omissions);
    }

    /** The text in UTF-8. */
    public byte[] bytes() {
        return text.getBytes(StandardCharsets.UTF_8);
    }

    /** An EPANET scenario file with these kinds of data. A null scenario is the base, here and below. */
    public static Export epanetScenario(Model whole, @Nullable String scenario, Set<Category> categories) {
        return ScnWriter.write(whole, scenario, categories);
    }

    /** TdhNet's change set for a scenario. The model is the one with all its scenarios. */
    public static Export changeSet(Model whole, @Nullable String scenario) {
        requireKeys(Stream.ofNullable(scenario).toList());
        return sheet(Variant.of(whole, null).model(), (dialect, sheet, omissions) -> {
            Notebook notes = new Notebook();
            new ChangeSetWriter(whole, dialect, notes::codeOf, omissions::add).write(scenario, sheet);
            notes.write(code -> true, sheet);
        });
    }

    /** What {@link #controlSets} can take: the model's sets, after {@code (none)} if it has controls or rules outside them. */
    public static List<String> controlSetNames(Model model) {
        return ControlSections.names(model);
    }

    /** TdhNet's control sets, by some of the {@link #controlSetNames}. */
    public static Export controlSets(Model model, List<String> names) {
        requireKeys(names);
        if (names.isEmpty()) {
            throw new ProblemException(Problem.error("there are no controls or rules to export"));
        }
        ProblemException.throwIfErrors(names.stream()
                .filter(name -> !ControlSections.names(model).contains(name))
                .map(name -> Problem.error("{0} does not exist", new ElementId(Table.CONTROL_SETS, name)))
                .toList());
        return sheet(
                model,
                (dialect, sheet, omissions) ->
                        names.forEach(name -> ControlSections.write(name, model, dialect, sheet)));
    }

    /** TdhNet's demand points: the demands that are in a group, and the junctions of each group. */
    public static Export demandPoints(Model model) {
        if (NewValue.Kind.GROUP_FACTOR.targets(model).isEmpty()) {
            throw new ProblemException(
                    Problem.error("no junction or demand is in a group, so there are no demand points to export"));
        }
        return sheet(model, (dialect, sheet, omissions) -> DemandSections.write(model, dialect, sheet, omissions));
    }

    private static void requireKeys(List<String> names) {
        ProblemException.throwIfErrors(names.stream()
                .filter(name -> !Sheet.canBeKey(name))
                .map(name ->
                        Problem.error("TdhNet cannot hold the name {0}; rename it without commas and quotes", name))
                .toList());
    }

    private interface Content {
        void write(Dialect dialect, Sheet sheet, Findings omissions);
    }

    /** It starts with the units, in a section that TdhNet reads only within network data. */
    private static Export sheet(Model model, Content content) {
        FlowUnit flow = SystemUnits.nearest(model.options()).get(Options.FLOW_UNIT);
        Sheet sheet = new Sheet().section(Heading.SYSTEM).single(SystemUnits.FLOW_UNITS.indexOf(flow));
        Findings omissions = new Findings();
        content.write(new Dialect(Keys.of(model), flow), sheet, omissions);
        return new Export(new String(sheet.bytes(), StandardCharsets.UTF_8), omissions.all());
    }
}
