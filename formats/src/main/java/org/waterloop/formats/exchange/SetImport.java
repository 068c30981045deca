package org.waterloop.formats.exchange;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.waterloop.formats.sections.Findings;
import org.waterloop.formats.tdhnet.Notebook;
import org.waterloop.formats.tdhnet.file.DataFile;
import org.waterloop.formats.tdhnet.file.DataLine;
import org.waterloop.formats.tdhnet.file.Heading;
import org.waterloop.formats.tdhnet.file.Keys;
import org.waterloop.formats.tdhnet.file.Part;
import org.waterloop.formats.tdhnet.file.Passage;
import org.waterloop.formats.tdhnet.file.SystemUnits;
import org.waterloop.formats.tdhnet.sets.ChangeSections;
import org.waterloop.formats.tdhnet.sets.ChangeSetReader;
import org.waterloop.formats.tdhnet.sets.ControlSections;
import org.waterloop.formats.tdhnet.sets.DemandSections;
import org.waterloop.formats.tdhnet.sets.Dialect;
import org.waterloop.formats.text.Document;
import org.waterloop.model.ChangeSituation;
import org.waterloop.model.Element;
import org.waterloop.model.FlowUnit;
import org.waterloop.model.Message;
import org.waterloop.model.Model;
import org.waterloop.model.Options;
import org.waterloop.model.Problem;
import org.waterloop.model.Scenario;
import org.waterloop.model.Table;
import org.waterloop.model.edit.Edit;
import org.waterloop.model.scenario.Variant;

/** Takes change sets, control sets or demand points out of a TdhNet file, which may be a whole one. */
final class SetImport {
    private final Findings findings = new Findings();
    private final List<Edit> edits = new ArrayList<>();
    private final List<Message> summary = new ArrayList<>();
    private final DataFile file;
    private final Model whole;
    private final @Nullable String active;
    private final ImportFile.Choices choices;
    private @Nullable String made;

    SetImport(Document document, Model whole, @Nullable String active, ImportFile.Choices choices) {
        file = new DataFile(document, findings);
        document.doubt().ifPresent(findings::add);
        this.whole = whole;
        this.active = active;
        this.choices = choices;
    }

    static boolean holds(DataFile file, Parcel parcel) {
        List<Heading> headings = switch (parcel) {
            case CHANGE_SET -> List.of(Heading.CHANGE_SET);
            case CONTROL_SET -> List.of(Heading.CONTROL_SETS);
            default ->
                List.of(Heading.DEMAND_PTS, Heading.RESET_DEMANDS, Heading.ARCHIVE_DEMANDS, Heading.SET_JUN_GROUP);
        };
        return headings.stream().anyMatch(heading -> !file.anywhere(heading).isEmpty());
    }

    Import of(Parcel parcel) {
        if (!holds(file, parcel)) {
            String heading = parcel == Parcel.CHANGE_SET
                    ? "Change_Set"
                    : parcel == Parcel.CONTROL_SET ? "Control_Sets" : "Demand_Pts";
            return ImportFile.refused(List.of(Problem.error("the file has no line @,{0}", heading)
                    .at(file.document().place(0))));
        }
        Model model =
                Variant.of(whole, parcel == Parcel.CHANGE_SET ? null : active).model();
        Dialect dialect = new Dialect(Keys.of(model, file), flowUnit());
        switch (parcel) {
            case CHANGE_SET -> changeSets(model, dialect);
            case CONTROL_SET -> controlSets(model, dialect);
            default -> demandPoints(model, dialect);
        }
        if (!summary.isEmpty()) {
            summary.add(unitLine(dialect.flow()));
        }
        return new Import(new Edit.Batch(edits), summary, withSkipped(parcel), made);
    }

    static Message unitLine(FlowUnit flow) {
        return Message.of("flows are read in {0}", flow.unit().symbol());
    }

    private FlowUnit flowUnit() {
        DataLine system = file.anywhere(Heading.SYSTEM).stream()
                .map(passage -> passage.single(0))
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(null);
        FlowUnit flow = system == null
                ? SystemUnits.nearest(whole.options()).get(Options.FLOW_UNIT)
                : SystemUnits.FLOW_UNITS.get(system.code(0, "units", SystemUnits.FLOW_UNITS.size() - 1));
        if (choices.flow() == null && system == null && flow != whole.options().get(Options.FLOW_UNIT)) {
            findings.add(Problem.warning(
                            "the file names no units, and TdhNet lacks the model's; flows are read in {0} unless you choose a unit",
                            flow.unit().symbol())
                    .at(file.document().place(0)));
        }
        return Objects.requireNonNullElse(choices.flow(), flow);
    }

    /** Of the other kinds of data in a file nothing is said. */
    private List<Problem> withSkipped(Parcel parcel) {
        List<Problem> problems = new ArrayList<>(findings.all());
        Set<Problem> earlier = Set.copyOf(problems);
        file.reportSkipped();
        Part.Kind own = parcel == Parcel.CHANGE_SET
                ? Part.Kind.CHANGES
                : parcel == Parcel.CONTROL_SET ? Part.Kind.CONTROLS : Part.Kind.LOOSE;
        Set<Problem.Place> foreign = new HashSet<>();
        for (Part part : file.parts()) {
            for (Passage passage : part.passages()) {
                boolean points = passage.heading() == Heading.DEMAND_PTS && parcel == Parcel.DEMAND_POINTS;
                if (part.kind() != own && !points) {
                    foreign.add(passage.header().place());
                    passage.lines().forEach(line -> foreign.add(line.place()));
                }
            }
        }
        findings.all().stream()
                .filter(problem -> !earlier.contains(problem) && !foreign.contains(problem.place()))
                .forEach(problems::add);
        return problems;
    }

    /** A name that is typed can only go to one. */
    private List<Part> parts(Part.Kind kind) {
        List<Part> parts = file.parts(kind);
        if (parts.size() > 1 && !choices.name().isEmpty()) {
            findings.add(Problem.error(
                            "the file holds {0} sets, which cannot all be named {1}", parts.size(), choices.name())
                    .at(file.document().place(0)));
            parts.forEach(part ->
                    part.passages().forEach(passage -> passage.lines().forEach(line -> line.text(0))));
            return List.of();
        }
        return parts;
    }

    private String nameOf(Part part) {
        String own = part.name();
        return choices.name().isEmpty() ? own : choices.name();
    }

    private void changeSets(Model base, Dialect dialect) {
        ChangeSetReader reader = new ChangeSetReader(base, dialect, new Notebook(file).texts());
        Set<String> taken =
                whole.all(Table.SCENARIOS).stream().map(Element::id).collect(Collectors.toCollection(HashSet::new));
        for (Part part : parts(Part.Kind.CHANGES)) {
            String name = nameOf(part);
            Scenario scenario = reader.scenario(part, name);
            if (name.isEmpty()) {
                ChangeSections.nameLine(part).error("the change set has no name");
            } else if (!taken.add(name)) {
                ChangeSections.nameLine(part)
                        .error("there is already a {0} named {1}", Message.of(Table.SCENARIOS.noun()), name);
            } else {
                edits.add(new Edit.Add(Table.SCENARIOS, scenario, Edit.Add.LAST));
                made = Objects.requireNonNullElse(made, name);
                List<ChangeSituation> situations = Variant.of(base.with(Table.SCENARIOS, scenario), name)
                        .model()
                        .all(Table.SITUATIONS);
                summary.add(Message.of(
                        "scenario {0}; situations: {1}, new values: {2}",
                        name,
                        situations.size(),
                        situations.stream()
                                .mapToInt(situation -> situation.values().size())
                                .sum()));
            }
        }
    }

    private void controlSets(Model model, Dialect dialect) {
        Model result = model;
        for (Part part : parts(Part.Kind.CONTROLS)) {
            String name = nameOf(part);
            Model before = result;
            result = ControlSections.add(part, name, before, dialect, findings);
            if (!result.equals(before)) {
                result.all(Table.CONTROL_SETS)
                        .find(name)
                        .ifPresent(set -> edits.add(new Edit.Add(Table.CONTROL_SETS, set, Edit.Add.LAST)));
                summary.add(size(
                        name,
                        result.controls().size() - before.controls().size(),
                        result.rules().size() - before.rules().size()));
            }
        }
        edits.add(new Edit.SetControls(result.controls()));
        edits.add(new Edit.SetRules(result.rules()));
    }

    static Message sizeOfSet(String name, Model model) {
        return size(
                name,
                model.controls().stream()
                        .filter(control -> name.equals(control.set()))
                        .count(),
                model.rules().stream().filter(rule -> name.equals(rule.set())).count());
    }

    private static Message size(String set, long controls, long rules) {
        return Message.of("control set {0}; controls: {1}, rules: {2}", set, controls, rules);
    }

    private void demandPoints(Model model, Dialect dialect) {
        DemandSections.Outcome outcome = DemandSections.imported(file, model, dialect);
        if (!outcome.edit().applyTo(model).equals(model)) {
            edits.add(outcome.edit());
            summary.add(Message.of(
                    "demand points: {0}; junctions put in a group: {1}", outcome.points(), outcome.members()));
        }
    }
}
