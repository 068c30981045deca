package org.waterloop.formats.exchange;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.waterloop.formats.sections.Findings;
import org.waterloop.formats.tdhnet.file.DataFile;
import org.waterloop.formats.text.Disk;
import org.waterloop.formats.text.Document;
import org.waterloop.formats.text.Endings;
import org.waterloop.model.ElementId;
import org.waterloop.model.FlowUnit;
import org.waterloop.model.Message;
import org.waterloop.model.Model;
import org.waterloop.model.Options;
import org.waterloop.model.PressureUnit;
import org.waterloop.model.Problem;
import org.waterloop.model.ProblemException;
import org.waterloop.model.Scenario;
import org.waterloop.model.Table;
import org.waterloop.model.edit.Edit;
import org.waterloop.model.scenario.Derived;
import org.waterloop.model.scenario.Variant;

/** A file to import from. It is read once, and can then be tried under other names and units. */
public final class ImportFile {
    private final Document document;

    ImportFile(Document document) {
        this.document = document;
    }

    /**
     * What the user may choose.
     *
     * @param name for the new scenario or set; empty goes by the file
     * @param flow the unit of flow, which settles the others; null goes by the file
     */
    public record Choices(String name, @Nullable FlowUnit flow) {
        public static final Choices USUAL = new Choices("", null);
    }

    /** Throws a {@link ProblemException} if it cannot be read. */
    public static ImportFile read(Path file) {
        return new ImportFile(new Disk().read(file));
    }

    /** All that it seems to hold. */
    public List<Parcel> parcels() {
        if (!DataFile.recognises(document)) {
            return List.of(Parcel.EPANET_SCENARIO);
        }
        DataFile file = new DataFile(document, new Findings());
        return Stream.of(Parcel.CHANGE_SET, Parcel.CONTROL_SET, Parcel.DEMAND_POINTS)
                .filter(parcel -> SetImport.holds(file, parcel))
                .toList();
    }

    /** New scenarios build on the base. Control sets and demand points go into the active scenario, where null is the base. */
    public Import into(Model whole, @Nullable String active, Parcel parcel, Choices choices) {
        return parcel == Parcel.EPANET_SCENARIO
                ? scenario(whole, choices)
                : new SetImport(document, whole, active, choices).of(parcel);
    }

    private Import scenario(Model whole, Choices choices) {
        Model base = Variant.of(whole, null).model();
        String name = choices.name().isEmpty() ? Endings.without(document.file()) : choices.name();
        Options notation = ScnReader.notation(document, base.options()).orElse(base.options());
        FlowUnit flow = choices.flow();
        if (flow != null && flow.isMetric() != notation.get(Options.FLOW_UNIT).isMetric()) {
            notation = notation.with(Options.PRESSURE_UNIT, flow.isMetric() ? PressureUnit.METRE : PressureUnit.PSI);
        }
        notation = flow == null ? notation : notation.with(Options.FLOW_UNIT, flow);
        ScnReader reader = new ScnReader(document, base, notation);
        if (!reader.hasData()) {
            return refused(List.of(
                    Problem.error("the file has no section of an EPANET scenario, such as [DEMANDS] or [DIAMETERS]")
                            .at(document.place(0))));
        }
        Model wanted = reader.read(name);
        List<Problem> problems = new ArrayList<>(reader.problems());
        List<Problem> conflicts = Stream.of(Table.SCENARIOS, Table.CONTROL_SETS)
                .map(table -> new ElementId(table, name))
                .filter(id -> whole.find(id).isPresent())
                .map(id -> Problem.error(
                                "there is already a {0} named {1}",
                                Message.of(id.table().noun()), name)
                        .at(document.place(0)))
                .toList();
        problems.addAll(conflicts);
        if (!conflicts.isEmpty()) {
            return refused(problems);
        }
        Scenario scenario = Derived.scenario(name, reader.description(), base, wanted);
        List<Message> summary = new ArrayList<>(List.of(Message.of(
                "scenario {0}; changes: {1}", name, scenario.changes().size())));
        if (wanted.all(Table.CONTROL_SETS).has(name)) {
            summary.add(SetImport.sizeOfSet(name, wanted));
        }
        summary.add(SetImport.unitLine(notation.get(Options.FLOW_UNIT)));
        return new Import(new Edit.Add(Table.SCENARIOS, scenario, Edit.Add.LAST), summary, problems, name);
    }

    static Import refused(List<Problem> problems) {
        return new Import(new Edit.Batch(List.of()), List.of(), problems, null);
    }
}
