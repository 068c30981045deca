package org.waterloop.desktop.ensemble;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.Button;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.layout.HBox;
import org.waterloop.desktop.job.Jobs;
import org.waterloop.desktop.job.Latest;
import org.waterloop.desktop.state.OpenProject;
import org.waterloop.desktop.state.Selection;
import org.waterloop.desktop.study.StudyModel;
import org.waterloop.desktop.study.StudyTab;
import org.waterloop.desktop.text.Failures;
import org.waterloop.desktop.text.Messages;
import org.waterloop.desktop.text.Terms;
import org.waterloop.desktop.widget.Widgets;
import org.waterloop.formats.text.Disk;
import org.waterloop.model.Table;

/** What the form of an ensemble has beside its settings: the number of cases, the file of cases and the scenarios. */
final class SetupInputs {
    private SetupInputs() {}

    static void addTo(StudyTab<?> tab, EnsembleStudy study, OpenProject project, Selection selection, Jobs jobs) {
        StudyModel<?> frame = tab.model();
        Latest<String> count = new Latest<>(
                jobs, "", () -> study.counting(frame.request()), failure -> Terms.capitalised(Failures.line(failure)));
        count.wanted().bind(tab.isShowing());
        Stream.<ObservableValue<?>>concat(
                        study.settings().stream()
                                .map(setting -> frame.field(setting).value()),
                        Stream.of(
                                project.whole(),
                                project.scenario(),
                                selection.elements(),
                                study.caseFile,
                                study.ticked))
                .forEach(value -> value.subscribe((before, now) -> count.refresh()));
        Label counted = Widgets.label(count.value(), "muted");
        counted.setId("ensemble-count");
        counted.setWrapText(true);

        Button file = new Button();
        file.setId("ensemble-file");
        file.setMnemonicParsing(false);
        file.textProperty()
                .bind(study.caseFile.map(
                        path -> path.map(Disk::nameOf).orElseGet(() -> Messages.get("ensemble.choose"))));
        file.setOnAction(event -> {
            study.chooseCaseFile();
            // The same file may have been mended meanwhile.
            count.refresh();
        });
        ObservableValue<Boolean> fromFile =
                frame.field(EnsembleStudy.WHERE).value().map(Optional.of(EnsembleStudy.Where.FILE)::equals);
        tab.addToForm(
                study.settings().size() - 1,
                Widgets.shownWhen(
                        row("ensemble.groups", groups(study, project)),
                        project.whole().map(whole -> !whole.all(Table.SCENARIOS).isEmpty())));
        tab.addToForm(1, Widgets.shownWhen(row("ensemble.file", file), fromFile));
        tab.addToForm(counted);
    }

    private static MenuButton groups(EnsembleStudy study, OpenProject project) {
        MenuButton button = new MenuButton();
        button.setId("ensemble-groups");
        button.setMnemonicParsing(false);
        Runnable fill = () -> {
            List<Optional<String>> groups = study.groups();
            button.setText(groups.stream().map(EnsembleStudy::nameOf).collect(Collectors.joining(", ")));
            button.getItems()
                    .setAll(study.scenarios().stream()
                            .map(scenario -> item(study, scenario, groups))
                            .toList());
        };
        Stream.of(project.whole(), project.scenario(), study.ticked)
                .forEach(value -> value.subscribe((before, now) -> fill.run()));
        fill.run();
        return button;
    }

    private static MenuItem item(EnsembleStudy study, Optional<String> scenario, List<Optional<String>> groups) {
        CheckMenuItem item = new CheckMenuItem(EnsembleStudy.nameOf(scenario));
        item.setMnemonicParsing(false);
        item.setSelected(groups.contains(scenario));
        item.setOnAction(event -> {
            Set<Optional<String>> chosen = new HashSet<>(groups);
            if (!chosen.remove(scenario)) {
                chosen.add(scenario);
            }
            item.setSelected(true);
            study.ticked.set(Set.copyOf(chosen));
        });
        return item;
    }

    private static HBox row(String key, javafx.scene.control.Control control) {
        Label label = new Label(Messages.get(key));
        label.setLabelFor(control);
        label.setWrapText(true);
        return Widgets.styled(new HBox(label, Widgets.spring(), Widgets.styled(control, "value-editor")), "form-row");
    }
}
