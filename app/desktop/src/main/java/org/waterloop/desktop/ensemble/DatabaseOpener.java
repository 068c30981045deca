package org.waterloop.desktop.ensemble;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.collections.FXCollections;
import javafx.scene.Node;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;
import org.waterloop.desktop.dialog.Dialogs;
import org.waterloop.desktop.job.Job;
import org.waterloop.desktop.job.Jobs;
import org.waterloop.desktop.output.RunProject;
import org.waterloop.desktop.state.OpenProject;
import org.waterloop.desktop.text.Messages;
import org.waterloop.desktop.widget.Widgets;
import org.waterloop.formats.ModelFormat;
import org.waterloop.formats.erd.ErdDatabase;
import org.waterloop.formats.erd.ErdHydraulics;
import org.waterloop.formats.erd.ErdNetwork;
import org.waterloop.formats.text.Disk;
import org.waterloop.formats.text.Endings;
import org.waterloop.model.FlowUnit;
import org.waterloop.model.Model;
import org.waterloop.model.Options;
import org.waterloop.model.Problem;
import org.waterloop.model.ProblemException;
import org.waterloop.model.Times;
import org.waterloop.model.check.Validation;
import org.waterloop.workspace.UserHome;

/** Opens a database on the project if that has its network, and else on a copy of the network that it carries. */
record DatabaseOpener(
        OpenProject project,
        BiConsumer<Path, Runnable> projectOpener,
        UserHome home,
        Jobs jobs,
        Dialogs dialogs,
        Consumer<Database> onOpened) {

    /** What is known of a database before its unit of flow is settled. */
    private record Survey(
            Path file,
            ErdDatabase erd,
            ErdHydraulics hydraulics,
            Optional<Model> host,
            Optional<FlowUnit> unit,
            List<String> groups) {}

    static List<Dialogs.FileKind> kinds() {
        return List.of(new Dialogs.FileKind(Messages.get("ensemble.fileKind"), List.of("*.erd", "*.ERD")));
    }

    void choose() {
        dialogs.chooseFileToOpen(
                        Messages.get("ensemble.openTitle"),
                        project.file().getValue().map(Path::getParent),
                        kinds())
                .ifPresent(file -> open(mainFileOf(file), List.of()));
    }

    /** All files of a database end alike, so the user may well pick another than the main one. */
    private static Path mainFileOf(Path file) {
        String name = Disk.nameOf(file);
        return file.resolveSibling(name.replaceFirst("(?i)(\\.index|-\\d+\\.(hyd|qual))(\\.erd)$", "$3"));
    }

    /** The names are those of its hydraulic groups, which a database does not keep. */
    void open(Path file, List<String> groups) {
        Model present = project.model().getValue();
        work(
                file,
                () -> survey(file, present, groups),
                survey -> survey.unit().or(() -> askUnit(file)).ifPresent(unit -> show(survey, unit)));
    }

    private static Survey survey(Path file, Model present, List<String> groups) {
        ErdDatabase erd = ErdDatabase.open(file);
        ErdHydraulics hydraulics = erd.hydraulics(0);
        Optional<Model> host = Optional.of(present).filter(model -> CarriedNetwork.isPartOf(erd.network(), model));
        Optional<FlowUnit> unit = CarriedNetwork.flowUnitOf(erd.network(), hydraulics)
                .or(() -> host.map(model -> model.options().get(Options.FLOW_UNIT)));
        return new Survey(file, erd, hydraulics, host, unit, groups);
    }

    private Optional<FlowUnit> askUnit(Path file) {
        ObjectProperty<FlowUnit> unit = new SimpleObjectProperty<>(FlowUnit.GPM);
        Supplier<Node> form = () -> {
            ComboBox<FlowUnit> box = new ComboBox<>(FXCollections.observableArrayList(FlowUnit.values()));
            box.setConverter(Widgets.converter(each -> each.unit().symbol()));
            box.valueProperty().bindBidirectional(unit);
            Label question = new Label(Messages.get("ensemble.whichUnit", Disk.nameOf(file)));
            question.setWrapText(true);
            question.setPrefWidth(380);
            question.setLabelFor(box);
            return new VBox(10, question, box);
        };
        boolean chosen = dialogs.fillIn(
                Messages.get("ensemble.openTitle"),
                form,
                new SimpleStringProperty(Messages.get("ensemble.openAction")),
                new SimpleBooleanProperty(true));
        return chosen ? Optional.of(unit.get()) : Optional.empty();
    }

    private void show(Survey survey, FlowUnit unit) {
        Path file = survey.file();
        if (survey.host().isPresent()) {
            work(file, () -> databaseOf(survey, unit), onOpened);
            return;
        }
        String title = Endings.without(file) + "-network";
        work(
                file,
                () -> {
                    Database database = databaseOf(survey, unit);
                    return Map.entry(RunProject.copy(title, ModelFormat.EPANET, database.model(), home), database);
                },
                copy -> projectOpener.accept(copy.getKey(), () -> {
                    onOpened.accept(copy.getValue());
                    dialogs.showProblems(
                            Messages.get("ensemble.copyTitle"),
                            List.of(Problem.notice("{0}", Messages.get("ensemble.copy"))));
                }));
    }

    private static Database databaseOf(Survey survey, FlowUnit unit) {
        ErdNetwork network = survey.erd().network();
        Options options = CarriedNetwork.optionsFor(unit);
        Duration start = Duration.ZERO;
        if (survey.host().isPresent()) {
            Options own = survey.host().get().options();
            if (own.get(Options.FLOW_UNIT) == unit) {
                options = options.with(Options.PRESSURE_UNIT, own.get(Options.PRESSURE_UNIT))
                        .with(Options.SPECIFIC_GRAVITY, own.get(Options.SPECIFIC_GRAVITY));
            }
            options = options.with(Options.CHEMICAL_UNIT, own.get(Options.CHEMICAL_UNIT));
            // The window tells the time of day by the project's clock.
            long late = network.timing().clockStart()
                    - own.get(Options.CLOCK_START).plus(own.get(Options.START)).toSeconds();
            start = own.get(Options.START).plusSeconds(Math.floorMod(late, Times.DAY));
        }
        if (network.qualityKind() == ErdNetwork.QualityKind.TRACE) {
            options = options.with(Options.CHEMICAL_UNIT, "%");
        } else if (network.qualityKind() == ErdNetwork.QualityKind.MULTI_SPECIES) {
            // Each species has its own, which only the MSX file knows.
            options = options.with(Options.CHEMICAL_UNIT, Messages.get("ensemble.msxUnit"));
        }
        Model model = CarriedNetwork.modelOf(network, survey.hydraulics(), options, start);
        ProblemException.throwIfErrors(Validation.of(model));
        return new Database(survey.file(), survey.erd(), model, survey.groups());
    }

    private <T> void work(Path file, Supplier<T> task, Consumer<T> next) {
        jobs.start(new Job<>(
                Messages.get("output.reading", Disk.nameOf(file)),
                Job.Kind.AWAITED,
                progress -> task.get(),
                project.whileOpen(next),
                failure -> dialogs.showFailure(Messages.get("output.failed", Disk.nameOf(file)), failure)));
    }
}
