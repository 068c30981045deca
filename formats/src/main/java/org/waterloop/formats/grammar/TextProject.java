package org.waterloop.formats.grammar;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.waterloop.formats.companion.Companion;
import org.waterloop.formats.companion.Translation;
import org.waterloop.formats.project.Project;
import org.waterloop.formats.rewrite.Revision;
import org.waterloop.formats.sections.Draft;
import org.waterloop.formats.text.Disk;
import org.waterloop.formats.text.Document;
import org.waterloop.formats.text.SafeFiles;
import org.waterloop.formats.text.Words;
import org.waterloop.model.Element;
import org.waterloop.model.ElementId;
import org.waterloop.model.Model;
import org.waterloop.model.Problem;
import org.waterloop.model.ProblemException;
import org.waterloop.model.Table;
import org.waterloop.model.check.Validation;

/** A project in a format of text files, with its companion file. */
public final class TextProject implements Project {
    /**
     * A change to one line can bring another into play, such as a demand that a removed line overruled. So the files
     * are read back and revised again, until they say all that they can.
     */
    private static final int PASSES = 3;

    private final Grammar grammar;
    private final Disk disk;
    private final Companion companion;
    private final List<Problem> problems;
    private final List<Path> files;
    private final List<String> missed;
    private final Mending mending;

    private TextProject(Grammar grammar, Disk disk, Draft draft) {
        this.grammar = grammar;
        this.disk = disk;
        this.companion = Companion.read(grammar.companion(), disk, draft.build());
        companion.document().ifPresent(draft::add);
        companion.problems().forEach(draft.findings()::add);
        disk.notices().forEach(draft.findings()::add);
        this.problems = draft.problems(companion.model());
        this.files = draft.documents().stream().map(Document::file).toList();
        this.missed = disk.missed();
        this.mending = new Mending(problems, companion.model());
    }

    public static Project read(Grammar grammar, Disk disk) {
        try {
            return new TextProject(grammar, disk, grammar.read(disk));
        } catch (ProblemException unreadable) {
            return new Unopened(
                    grammar.file(),
                    Stream.concat(disk.notices().stream(), unreadable.problems().stream())
                            .toList());
        }
    }

    /** A project that starts from the given content, whatever is on disk under those names. */
    public static Project create(Grammar grammar, Map<Path, byte[]> contents) {
        Disk disk = new Disk();
        return read(grammar, disk.with(contents).with(Companion.emptied(grammar.companion(), disk)));
    }

    /** For a format of one file: that file and its companion, under the names of another grammar. */
    public static Map<Path, byte[]> copy(Project source, Grammar target) {
        Map<Path, byte[]> copy = new LinkedHashMap<>();
        source.contents()
                .forEach((file, bytes) ->
                        copy.put(file.equals(source.file()) ? target.file() : target.companion(), bytes));
        return copy;
    }

    @Override
    public Path file() {
        return grammar.file();
    }

    @Override
    public Model model() {
        return companion.model();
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
    public Map<Path, byte[]> contents() {
        Map<Path, byte[]> contents = new LinkedHashMap<>();
        files.forEach(file -> contents.put(file, disk.content(file)));
        return contents;
    }

    @Override
    public List<Path> changedOnDisk() {
        Disk present = new Disk();
        return Stream.concat(
                        files.stream().filter(file -> !SafeFiles.holds(file, disk.content(file))),
                        missed.stream()
                                .flatMap(name -> present.beside(file(), name).stream())
                                .filter(file -> !files.contains(file)))
                .distinct()
                .toList();
    }

    @Override
    public List<Problem> problemsWith(Model edited) {
        if (edited.equals(model())) {
            return problems;
        }
        if (!hasErrors(problems)) {
            return mending.byValidation(edited);
        }
        try {
            return mending.placed(saved(edited).problems());
        } catch (ProblemException cannotBeSavedYet) {
            return mending.byValidation(edited);
        }
    }

    @Override
    public Map<Path, byte[]> changes(Model edited) {
        if (edited.equals(model())) {
            return disk.unsaved();
        }
        TextProject saved = saved(edited);
        check(saved, edited);
        return saved.disk.unsaved();
    }

    /** The project as it would be read after saving. */
    private TextProject saved(Model edited) {
        Translation translation = companion.isTranslated() ? grammar.translate(edited) : Translation.none(edited);
        return withCompanion(ownFiles(translation.written()), translation, edited);
    }

    /** The format's own files, and what is read from them. */
    private record OwnFiles(Disk disk, Draft draft, Model model) {}

    /**
     * A project's first files.
     *
     * @param said what the format's own files say, under the original names
     * @param notices what the reader has to say of them
     */
    public record Export(Map<Path, byte[]> contents, Translation translation, Model said, List<Problem> notices) {}

    /** For an empty project: files in which the format's own program can calculate a model. */
    public Export export(Model model, boolean withCompanion) {
        Translation translation = grammar.translate(model);
        OwnFiles own = ownFiles(translation.written());
        Disk written = own.disk();
        if (withCompanion) {
            TextProject saved = withCompanion(own, translation, model);
            check(saved, model);
            written = saved.disk;
        }
        return new Export(
                written.unsaved(),
                translation,
                translation.aliases().reversedFor(own.model()).applyTo(own.model()),
                own.draft().problems(own.model()).stream()
                        .filter(problem -> problem.severity() == Problem.Severity.NOTICE)
                        .toList());
    }

    private OwnFiles ownFiles(Model edited) {
        ProblemException.throwIfErrors(refusalsAsNamed(edited));
        Disk revised = disk;
        Draft draft = grammar.read(revised);
        for (int pass = 0; pass < PASSES; pass++) {
            Revision revision = new Revision(draft.documents());
            grammar.revise(revised, draft, edited, revision);
            Map<Path, byte[]> contents = revision.contents();
            if (contents.isEmpty()) {
                break;
            }
            revised = revised.with(contents);
            draft = grammar.read(revised);
        }
        return new OwnFiles(revised, draft, draft.build());
    }

    private TextProject withCompanion(OwnFiles own, Translation translation, Model edited) {
        String lineEnd = own.draft().documents().get(0).lineEnd();
        return new TextProject(
                grammar, own.disk().with(companion.changes(own.model(), translation, edited, lineEnd)), own.draft());
    }

    @Override
    public List<Problem> refusals(Model edited) {
        return companion.isTranslated() ? List.of() : refusalsAsNamed(edited);
    }

    private List<Problem> refusalsAsNamed(Model edited) {
        List<Problem> refusals = new ArrayList<>(unwritableNames(edited));
        refusals.addAll(grammar.refusals(edited));
        return refusals;
    }

    private List<Problem> unwritableNames(Model edited) {
        List<Problem> refusals = new ArrayList<>();
        for (Table<?> table : Table.all()) {
            for (Element element : edited.all(table)) {
                if (!Words.canBeWord(element.id()) && !model().all(table).has(element.id())) {
                    ElementId id = new ElementId(table, element.id());
                    refusals.add(Problem.error(
                                    "{0} cannot be stored: a name cannot hold a tab or a line break, nor a quote mark at its start or with a space",
                                    id)
                            .about(id));
                }
            }
        }
        return refusals;
    }

    /** Nothing is offered for saving that would not be read as the edited model. */
    private void check(Project saved, Model edited) {
        List<Problem> losses = new ArrayList<>();
        for (String difference : Companion.differences(saved.model(), edited)) {
            losses.add(Problem.error("this cannot be stored: {0}", difference));
        }
        if (losses.isEmpty()
                && hasErrors(saved.problems())
                && !hasErrors(problems)
                && !hasErrors(Validation.of(edited))) {
            for (Problem problem : saved.problems()) {
                if (problem.isError()) {
                    losses.add(Problem.error("the saved files would have a mistake: {0}", problem));
                }
            }
        }
        ProblemException.throwIfErrors(losses);
    }

    private static boolean hasErrors(List<Problem> found) {
        return found.stream().anyMatch(Problem::isError);
    }
}
