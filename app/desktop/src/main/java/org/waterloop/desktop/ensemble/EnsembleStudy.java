package org.waterloop.desktop.ensemble;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.waterloop.desktop.dialog.Dialogs;
import org.waterloop.desktop.state.OpenProject;
import org.waterloop.desktop.study.Findings;
import org.waterloop.desktop.study.Request;
import org.waterloop.desktop.study.ResultTable;
import org.waterloop.desktop.study.Setting;
import org.waterloop.desktop.study.Study;
import org.waterloop.desktop.text.Messages;
import org.waterloop.desktop.text.Terms;
import org.waterloop.figures.number.Numerals;
import org.waterloop.figures.printable.ResultColumn;
import org.waterloop.formats.ensemble.CaseFormat;
import org.waterloop.formats.ensemble.CaseList;
import org.waterloop.formats.ensemble.Ensemble;
import org.waterloop.formats.erd.ErdHeader;
import org.waterloop.formats.text.Endings;
import org.waterloop.model.Dimension;
import org.waterloop.model.ElementId;
import org.waterloop.model.Model;
import org.waterloop.model.Problem;
import org.waterloop.model.ProblemException;
import org.waterloop.model.Source;
import org.waterloop.model.Table;
import org.waterloop.model.Times;
import org.waterloop.model.ValueType;
import org.waterloop.model.scenario.Variant;
import org.waterloop.simulation.Progress;
import org.waterloop.simulation.Simulation;
import org.waterloop.simulation.operation.Timing;
import org.waterloop.study.Cases;

/** Runs the cases that the form or a file describes into a database, and asks where that is to go. */
final class EnsembleStudy implements Study<EnsembleStudy.Answer> {
    /** Where the sources are. */
    enum Where {
        DEMAND,
        ALL,
        SELECTION,
        FILE
    }

    /** The database that was written, with the names of its hydraulic groups. */
    record Answer(Ensemble.Written written, List<String> groups) {}

    static final Setting<Where> WHERE = Setting.choice("ensemble.where", Where.DEMAND);
    static final Setting<Source.Kind> KIND =
            Setting.choice("ensemble.kind", Source.Kind.MASS).shownWhen(EnsembleStudy::isTyped);
    static final Setting<Double> MASS = Setting.of(
                    "ensemble.mass", ValueType.Decimal.positive(Dimension.MASS_FLOW), 10_000 / 60.0)
            .shownWhen(request -> isTyped(request) && request.get(KIND) == Source.Kind.MASS);
    static final Setting<Double> STRENGTH = Setting.of(
                    "ensemble.strength", ValueType.Decimal.positive(Dimension.QUALITY), 10.0)
            .shownWhen(request -> isTyped(request) && request.get(KIND) != Source.Kind.MASS);
    static final Setting<Duration> START = Setting.of(
                    "ensemble.start", new ValueType.Time(Duration.ZERO), Duration.ZERO)
            .shownWhen(EnsembleStudy::isTyped);
    static final Setting<Duration> STOP =
            Setting.optional("ensemble.stop", new ValueType.Time(Duration.ZERO)).shownWhen(EnsembleStudy::isTyped);
    static final Setting<ErdHeader.Compression> COMPRESSION =
            Setting.choice("ensemble.compression", ErdHeader.Compression.RLE);

    final ObjectProperty<Optional<Path>> caseFile = new SimpleObjectProperty<>(Optional.empty());

    /** The scenarios that were ticked, of which an empty one is the base. */
    final ObjectProperty<Set<Optional<String>>> ticked = new SimpleObjectProperty<>(Set.of());

    final ObjectProperty<Optional<Path>> lastDatabase = new SimpleObjectProperty<>(Optional.empty());

    private final OpenProject project;
    private final Dialogs dialogs;

    EnsembleStudy(OpenProject project, Dialogs dialogs) {
        this.project = project;
        this.dialogs = dialogs;
        project.onSwitch(() -> {
            caseFile.set(Optional.empty());
            ticked.set(Set.of());
            lastDatabase.set(Optional.empty());
        });
    }

    private static boolean isTyped(Request request) {
        return request.get(WHERE) != Where.FILE;
    }

    static String nameOf(Optional<String> scenario) {
        return scenario.orElseGet(() -> Messages.get("scenario.base"));
    }

    @Override
    public String key() {
        return "ensemble";
    }

    @Override
    public List<Setting<?>> settings() {
        return List.of(WHERE, KIND, MASS, STRENGTH, START, STOP, COMPRESSION);
    }

    /** The base, and then the project's scenarios. */
    List<Optional<String>> scenarios() {
        return Stream.concat(
                        Stream.of(Optional.<String>empty()),
                        project.whole().getValue().all(Table.SCENARIOS).stream()
                                .map(scenario -> Optional.of(scenario.id())))
                .toList();
    }

    /** Those that are ticked, or else the active one. */
    List<Optional<String>> groups() {
        List<Optional<String>> chosen =
                scenarios().stream().filter(ticked.get()::contains).toList();
        return chosen.isEmpty() ? List.of(project.scenario().getValue()) : chosen;
    }

    void chooseCaseFile() {
        List<Dialogs.FileKind> kinds = List.of(
                new Dialogs.FileKind(Messages.get("ensemble.caseFiles"), List.of("*.tsg", "*.TSG", "*.tsi", "*.TSI")));
        dialogs.chooseFileToOpen(Messages.get("ensemble.caseFiles"), folder(caseFile.get()), kinds)
                .ifPresent(file -> caseFile.set(Optional.of(file)));
    }

    /** Gives the work of saying how many cases Run would make, or why none. */
    Supplier<String> counting(Request request) {
        List<Optional<String>> groups = groups();
        Model whole = project.whole().getValue();
        Optional<Path> file = caseFile.get();
        return () -> {
            int each = cases(request, file, modelOf(whole, groups.get(0))).size();
            String count = Messages.count("ensemble.cases", each);
            return groups.size() == 1
                    ? count
                    : Messages.get(
                            "ensemble.inGroups",
                            Numerals.ofUser().count((long) each * groups.size()),
                            count,
                            groups.size());
        };
    }

    @Override
    public Function<Progress, Answer> plan(Request request) {
        List<Optional<String>> groups = groups();
        Model whole = project.whole().getValue();
        Optional<Path> file = caseFile.get();
        requireComplete(request, file);
        Optional<Path> target = chooseDatabase();
        return progress -> {
            Path database = target.orElseThrow(CancellationException::new);
            List<Ensemble.Group> simulations = groups.stream()
                    .map(scenario -> new Ensemble.Group(nameOf(scenario), Simulation.of(modelOf(whole, scenario))))
                    .toList();
            CaseList cases =
                    cases(request, file, simulations.get(0).simulation().model());
            Ensemble.Written written = new Ensemble(simulations, cases, request.get(COMPRESSION))
                    .write(database, Cases.onAllCores(progress));
            List<Problem> problems = Stream.concat(cases.warnings().stream(), written.problems().stream())
                    .toList();
            return new Answer(
                    new Ensemble.Written(written.file(), written.cases(), problems),
                    simulations.stream().map(Ensemble.Group::name).toList());
        };
    }

    /** At each run, since it replaces what may have taken hours. */
    private Optional<Path> chooseDatabase() {
        Optional<Path> last = lastDatabase.get();
        String name =
                last.or(() -> project.file().getValue()).map(Endings::without).orElse("") + ".erd";
        Optional<Path> chosen = dialogs.chooseFileToSave(
                Messages.get("ensemble.saveTitle"), folder(last), name, DatabaseOpener.kinds());
        lastDatabase.set(chosen.or(() -> last));
        return chosen;
    }

    private Optional<Path> folder(Optional<Path> earlier) {
        return earlier.or(() -> project.file().getValue()).map(Path::getParent);
    }

    private static Model modelOf(Model whole, Optional<String> scenario) {
        Variant variant = Variant.of(whole, scenario.orElse(null));
        ProblemException.throwIfErrors(variant.misfits());
        return variant.model();
    }

    static List<String> selectedNodes(Request request) {
        return request.selected().stream()
                .filter(element -> element.table().equals(Table.NODES))
                .map(ElementId::name)
                .toList();
    }

    private static void requireComplete(Request request, Optional<Path> file) {
        if (!isTyped(request)) {
            if (file.isEmpty()) {
                throw Study.refusal("ensemble.noFile");
            }
        } else if (request.get(WHERE) == Where.SELECTION
                && selectedNodes(request).isEmpty()) {
            throw Study.refusal("ensemble.noSelection");
        } else if (request.get(START).compareTo(stop(request)) >= 0
                || stop(request).compareTo(length(request)) > 0) {
            throw Study.refusal("ensemble.badTimes", Times.format(length(request)));
        }
    }

    private static Duration length(Request request) {
        Timing timing = Timing.of(request.model());
        return Duration.ofSeconds(timing.stop() - timing.start());
    }

    private static Duration stop(Request request) {
        return request.find(STOP).orElseGet(() -> length(request));
    }

    /** The form stands for lines of a TSG file, so that both give the very same cases. */
    private static CaseList cases(Request request, Optional<Path> file, Model model) {
        requireComplete(request, file);
        if (!isTyped(request)) {
            Path path = file.orElseThrow();
            return CaseList.read(path, Endings.has(path, ".TSI") ? CaseFormat.TSI : CaseFormat.TSG, model);
        }
        Source.Kind kind = request.get(KIND);
        double strength = kind == Source.Kind.MASS ? 60 * request.get(MASS) : request.get(STRENGTH);
        String source = String.format(
                Locale.ROOT,
                " %s %.12e %d %d\n",
                switch (kind) {
                    case CONCENTRATION -> "CONCEN";
                    case MASS -> "MASS";
                    case SETPOINT -> "SETPOINT";
                    case FLOW_PACED -> "FLOWPACED";
                },
                strength,
                request.get(START).toSeconds(),
                stop(request).toSeconds());
        Stream<String> places = request.get(WHERE) == Where.SELECTION
                ? selectedNodes(request).stream().map(name -> '"' + name + '"')
                : Stream.of(request.get(WHERE) == Where.ALL ? "ALL" : "NZD");
        String text = places.map(place -> place + source).collect(Collectors.joining());
        return CaseList.of("ensemble", text, CaseFormat.TSG, model);
    }

    @Override
    public Findings present(Answer answer) {
        Ensemble.Written written = answer.written();
        String verdict =
                Messages.get("ensemble.written", Messages.count("ensemble.cases", written.cases()), written.file());
        if (written.problems().isEmpty()) {
            return Findings.of(Findings.Tone.GOOD, verdict);
        }
        String title = Messages.get("ensemble.warnings");
        return Findings.of(
                Findings.Tone.DOUBTFUL,
                verdict,
                ResultTable.of(title, List.of(ResultColumn.<Problem>text(title, Terms::line)), written.problems()));
    }
}
