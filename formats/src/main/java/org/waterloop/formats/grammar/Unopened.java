package org.waterloop.formats.grammar;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.waterloop.formats.project.Project;
import org.waterloop.model.Model;
import org.waterloop.model.Problem;
import org.waterloop.model.ProblemException;

/** A file that holds no model, and so cannot take one either. */
public record Unopened(@Override Path file, @Override List<Problem> problems) implements Project {
    @Override
    public Model model() {
        return Model.empty();
    }

    @Override
    public List<Path> files() {
        return List.of();
    }

    @Override
    public Map<Path, byte[]> changes(Model edited) {
        throw new ProblemException(problems);
    }

    @Override
    public Map<Path, byte[]> contents() {
        return Map.of();
    }

    @Override
    public List<Path> changedOnDisk() {
        return List.of();
    }

    @Override
    public List<Problem> problemsWith(Model edited) {
        return problems;
    }
}
