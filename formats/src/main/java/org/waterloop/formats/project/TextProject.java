package org.waterloop.formats.project;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.waterloop.formats.sections.Draft;
import org.waterloop.formats.text.Disk;
import org.waterloop.formats.text.Document;
import org.waterloop.formats.text.Project;
import org.waterloop.model.Model;
import org.waterloop.model.Problem;
import org.waterloop.model.ProblemException;

/** A project in a format of text files. */
public final class TextProject implements Project {
    private final Grammar grammar;
    private final Model model;
    private final List<Problem> problems;
    private final List<Path> files;

    private TextProject(Grammar grammar, Model model, List<Problem> problems, List<Path> files) {
        this.grammar = grammar;
        this.model = model;
        this.problems = problems;
        this.files = files;
    }

    public static Project read(Grammar grammar, Disk disk) {
        try {
            Draft draft = grammar.read(disk);
            Model model = draft.build();
            return new TextProject(
                    grammar,
                    model,
                    draft.problems(model),
                    draft.documents().stream().map(Document::file).toList());
        } catch (ProblemException unreadable) {
            return new TextProject(grammar, Model.empty(), unreadable.problems(), List.of());
        }
    }

    @Override
    public Path file() {
        return grammar.file();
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
    public List<Path> files() {
        return files;
    }

    @Override
    public Map<Path, byte[]> changes(Model edited) {
        throw new ProblemException(Problem.error("this version reads models but cannot save them"));
    }
}
