package org.waterloop.desktop.exchange;

import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.beans.property.SimpleStringProperty;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.layout.FlowPane;
import org.jspecify.annotations.Nullable;
import org.waterloop.desktop.dialog.Dialogs;
import org.waterloop.desktop.job.Job;
import org.waterloop.desktop.job.Jobs;
import org.waterloop.desktop.library.FileOutput;
import org.waterloop.desktop.networks.ReviewView;
import org.waterloop.desktop.state.OpenProject;
import org.waterloop.desktop.text.Messages;
import org.waterloop.desktop.widget.Widgets;
import org.waterloop.formats.exchange.Category;
import org.waterloop.formats.exchange.Export;
import org.waterloop.formats.exchange.Parcel;
import org.waterloop.formats.tdhnet.sets.ControlSections;
import org.waterloop.model.Model;

/** Shows what a file of the active scenario would lack, and then writes it. */
record Exporting(OpenProject project, Jobs jobs, Dialogs dialogs) {
    void start(Parcel parcel) {
        Model whole = project.whole().getValue();
        Model model = project.model().getValue();
        String active = project.scenario().getValue().orElse(null);
        String title = Messages.get("exchange.exportTitle", ExchangeFeature.noun(parcel));
        Function<ReviewForm<Export>, List<Node>> choices = review -> switch (parcel) {
            case CONTROL_SET -> sets(model, names -> review.follow(() -> Export.controlSets(model, names)));
            case EPANET_SCENARIO ->
                categories(chosen -> review.follow(() -> Export.epanetScenario(whole, active, chosen)));
            default -> List.of();
        };
        jobs.start(new Job<>(
                title,
                Job.Kind.AWAITED,
                progress -> switch (parcel) {
                    case CHANGE_SET -> Export.changeSet(whole, active);
                    case CONTROL_SET -> Export.controlSets(model, Export.controlSetNames(model));
                    case DEMAND_POINTS -> Export.demandPoints(model);
                    case EPANET_SCENARIO -> Export.epanetScenario(whole, active, Set.of(Category.values()));
                },
                first -> {
                    ReviewForm<Export> review = new ReviewForm<>(first, jobs, export -> describe(export, active));
                    if (dialogs.fillIn(
                            title,
                            () -> review.view(choices.apply(review)),
                            new SimpleStringProperty(Messages.get("exchange.export")),
                            review.outcome().map(Optional::isPresent))) {
                        review.outcome().getValue().ifPresent(export -> save(export, parcel, title, active));
                    }
                },
                failure -> dialogs.showFailure(Messages.get("exchange.notExported"), failure)));
    }

    private static ReviewView.Content describe(Export export, @Nullable String active) {
        return new ReviewView.Content(
                active == null ? Messages.get("exchange.ofBase") : Messages.get("exchange.ofScenario", active),
                export.omissions());
    }

    private static List<Node> sets(Model model, Consumer<List<String>> changed) {
        List<String> names = Export.controlSetNames(model);
        ComboBox<Optional<String>> box = new ComboBox<>();
        box.getItems().add(Optional.empty());
        names.stream().map(Optional::of).forEach(box.getItems()::add);
        box.setConverter(Widgets.converter(
                set -> set.map(name -> name.equals(ControlSections.NO_SET) ? Messages.get("exchange.noSet") : name)
                        .orElse(Messages.get("exchange.allSets"))));
        box.setValue(Optional.empty());
        box.valueProperty()
                .subscribe((before, now) -> changed.accept(now.map(List::of).orElse(names)));
        return List.of(ReviewForm.row("exchange.set", box));
    }

    private static List<Node> categories(Consumer<Set<Category>> changed) {
        Set<Category> chosen = EnumSet.allOf(Category.class);
        FlowPane boxes = new FlowPane(18, 8);
        boxes.setPrefWrapLength(700);
        for (Category category : Category.values()) {
            String key = "exchange." + category.name().toLowerCase(Locale.ROOT);
            CheckBox box = new CheckBox(Messages.get(key));
            box.setId(key.replace('.', '-'));
            box.setSelected(true);
            box.selectedProperty().subscribe((before, ticked) -> {
                if (ticked) {
                    chosen.add(category);
                } else {
                    chosen.remove(category);
                }
                changed.accept(Set.copyOf(chosen));
            });
            boxes.getChildren().add(box);
        }
        return List.of(boxes);
    }

    private void save(Export export, Parcel parcel, String title, @Nullable String active) {

        String stem = Objects.requireNonNullElse(active, Messages.get("exchange.baseName"))
                .replaceAll("[^\\p{L}\\p{N}_-]+", "-");
        String name = Messages.get("exchange.file." + ExchangeFeature.word(parcel), stem);
        dialogs.chooseFileToSave(
                        title,
                        project.file().getValue().map(Path::getParent),
                        name,
                        ExchangeFeature.kinds(parcel).subList(0, 1))
                .ifPresent(file -> FileOutput.beside(project, jobs, dialogs)
                        .write(
                                title,
                                file,
                                outputs -> outputs.bytes(file, stream -> stream.write(export.bytes())),
                                () -> {}));
    }
}
