package org.waterloop.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.waterloop.formats.project.Project;
import org.waterloop.formats.text.TypedNames;
import org.waterloop.model.Model;
import org.waterloop.model.Problem;
import org.waterloop.model.ProblemException;
import org.waterloop.model.Scenario;
import org.waterloop.model.Table;
import org.waterloop.model.edit.Edit;
import org.waterloop.model.scenario.ScenarioEdits;
import org.waterloop.model.scenario.Variant;

/** A project as one scenario, or the base, has it. Every command that takes {@code --scenario} reads its model through this. */
final class ChosenScenario implements Project {

    private final Project source;
    private final @Nullable String name;
    private final Model model;
    private final List<Problem> problems;

    /** Null is the base. Throws a {@link ProblemException} for a name that the project does not have. */
    ChosenScenario(Project source, @Nullable String name) {
        this.source = source;
        this.name = name == null ? null : known(source, name);
        Variant variant = Variant.orBase(source.model(), this.name);
        model = variant.model();
        problems = source.model().all(Table.SCENARIOS).isEmpty() ? source.problems() : source.problemsWith(variant);
    }

    /** The project's own spelling: letter case matters only where two names differ in nothing else. */
    static String known(Project project, String typed) {
        List<String> names =
                project.model().all(Table.SCENARIOS).stream().map(Scenario::id).toList();
        Optional<String> found = new TypedNames<>(names, name -> name).find(typed);
        if (found.isPresent()) {
            return found.get();
        }
        // The scenario may be in a part that could not be read.
        List<Problem> reasons = new ArrayList<>(
                project.problems().stream().filter(Problem::isError).toList());
        reasons.add(Problem.error(
                        "there is no scenario \"{0}\"; {1}",
                        typed,
                        names.isEmpty()
                                ? "the project has none"
                                : "choose from \"" + String.join("\", \"", names) + "\"")
                .at(new Problem.Place(project.file().toString(), 0)));
        throw new ProblemException(reasons);
    }

    /** Another scenario of the same project, or with null its base. Throws its errors. */
    ChosenScenario other(@Nullable String wanted) {
        ChosenScenario other = new ChosenScenario(source, wanted);
        ProblemException.throwIfErrors(other.problems());
        return other;
    }

    /** The project's own spelling, or null for the base. */
    @Nullable
    String name() {
        return name;
    }

    /** The project with all its scenarios. */
    Project whole() {
        return source;
    }

    String title() {
        return name == null ? "Base" : name;
    }

    /** The base with all its scenarios, after an edit of this one. */
    Model wholeWith(Edit edit) {
        return ScenarioEdits.within(source.model(), name, edit).applyTo(source.model());
    }

    @Override
    public Model model() {
        return model;
    }

    @Override
    public List<Problem> problems() {
        return problems;
    }

    @Override
    public Path file() {
        return source.file();
    }

    @Override
    public List<Path> files() {
        return source.files();
    }

    @Override
    public Map<Path, byte[]> contents() {
        return source.contents();
    }

    @Override
    public List<Path> changedOnDisk() {
        return source.changedOnDisk();
    }

    @Override
    public List<Problem> problemsWith(Model edited) {
        return source.problemsWith(edited);
    }

    @Override
    public Map<Path, byte[]> changes(Model edited) {
        return source.changes(edited);
    }
}
