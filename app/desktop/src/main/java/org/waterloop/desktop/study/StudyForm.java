package org.waterloop.desktop.study;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.value.ObservableValue;
import org.waterloop.desktop.state.OpenProject;
import org.waterloop.desktop.text.Messages;
import org.waterloop.model.ElementId;
import org.waterloop.model.Model;
import org.waterloop.model.ProblemException;
import org.waterloop.workspace.UserHome;
import org.waterloop.workspace.settings.Preference;
import org.waterloop.workspace.settings.Settings;

/** The settings of one study, which it remembers from run to run. */
final class StudyForm {
    private final List<FormField<?>> fields;
    private final ObservableValue<Model> model;
    private final UserHome home;
    private final ObservableValue<Optional<Path>> file;
    private final Preference<List<String>> preference;

    /** Save As changes the file too, but must leave the form as it is. */
    private boolean switching = true;

    StudyForm(Study<?> study, OpenProject project, UserHome home) {
        this.home = home;
        model = project.model();
        file = project.file();
        preference = new Preference<>("studies/" + study.key(), List.of(), lines -> lines, lines -> lines);
        fields = study.settings().stream()
                .<FormField<?>>map(setting -> new FormField<>(setting, model))
                .toList();
        restore(home.settings(), false);
        fields.forEach(field -> field.value().subscribe(now -> showWhatApplies()));
        project.onSwitch(() -> {
            switching = true;
            fields(true).forEach(FormField::reset);
        });
        file.subscribe(now -> now.filter(opened -> switching).ifPresent(opened -> {
            switching = false;
            restore(home.keptFor(opened).studies(), true);
        }));
    }

    private void restore(Settings settings, boolean ofProject) {
        for (String line : settings.get(preference)) {
            fields(ofProject)
                    .filter(field -> line.startsWith(field.setting().key() + "="))
                    .forEach(field -> field.restore(line.substring(line.indexOf('=') + 1)));
        }
    }

    private Stream<FormField<?>> fields(boolean ofProject) {
        return fields.stream().filter(field -> field.belongsToProject() == ofProject);
    }

    List<FormField<?>> fields() {
        return fields;
    }

    void takeOver(StudyForm other) {
        IntStream.range(0, fields.size()).forEach(line -> fields.get(line).takeOver(other.fields.get(line)));
    }

    Request request(Set<ElementId> selected) {
        return new Request(model.getValue(), selected, values());
    }

    Map<String, Object> values() {
        Map<String, Object> values = new HashMap<>();
        fields.forEach(field -> field.value()
                .getValue()
                .ifPresent(value -> values.put(field.setting().key(), value)));
        return values;
    }

    /** Names the first field that is refused. */
    Optional<String> refusal() {
        return fields.stream()
                .filter(field ->
                        field.shown.get() && !field.refusal().getValue().isEmpty())
                .map(field -> Messages.get(field.setting().key()) + ": "
                        + field.refusal().getValue())
                .findFirst();
    }

    /** Gives the work of writing the files, for the background. */
    Runnable remembering() {
        List<String> general = lines(false);
        List<String> own = lines(true);
        Optional<Path> owner = file.getValue();
        return () -> {
            write(general, home.settings());
            owner.ifPresent(path -> write(own, home.keptFor(path).studies()));
        };
    }

    private List<String> lines(boolean ofProject) {
        return fields(ofProject)
                .filter(field ->
                        !field.value().getValue().equals(field.setting().standard()))
                .map(field -> field.setting().key() + "=" + field.stored())
                .toList();
    }

    private void write(List<String> lines, Settings settings) {
        try {
            if (!lines.equals(settings.get(preference))) {
                settings.set(preference, lines);
            }
        } catch (ProblemException unwritable) {
            // A settings file that cannot be written must not cost the study.
        }
    }

    private void showWhatApplies() {
        Request request = request(Set.of());
        fields.forEach(field -> field.shown.set(field.setting().applies().test(request)));
    }
}
