package org.waterloop.desktop.sections;

import java.util.List;
import java.util.function.BiPredicate;
import javafx.beans.value.ObservableValue;
import org.waterloop.desktop.command.Command;
import org.waterloop.desktop.command.Commands;
import org.waterloop.desktop.command.MainMenu;
import org.waterloop.desktop.dialog.Dialogs;
import org.waterloop.desktop.job.Jobs;
import org.waterloop.desktop.state.OpenProject;
import org.waterloop.desktop.state.Selection;
import org.waterloop.desktop.study.Studies;
import org.waterloop.desktop.study.StudyModel;
import org.waterloop.desktop.study.StudyTab;
import org.waterloop.desktop.text.Messages;
import org.waterloop.model.IsolationValve;
import org.waterloop.model.Model;
import org.waterloop.model.edit.Edit;
import org.waterloop.model.rework.Valving;

/** The Valve Sections tab, which follows the model while it shows, and the commands for isolation valves as a whole. */
public final class SectionsFeature {
    private static final int PLACE = 610;

    private SectionsFeature() {}

    public static void install(
            Studies studies, Commands commands, OpenProject project, Selection selection, Jobs jobs, Dialogs dialogs) {
        StudyTab<SectionStudy.Answer> tab = studies.add(PLACE, new SectionStudy());
        StudyModel<SectionStudy.Answer> study = tab.model();
        Closing closing = new Closing(study, selection);
        ClosingView side = new ClosingView(closing);
        closing.plan().subscribe(plan -> tab.setSide(plan.map(present -> side)));
        Runnable follow = () -> {
            Model model = project.model().getValue();
            if (model.isolationValves().isEmpty()) {
                study.clear();
            } else if (tab.isShowing().get()
                    && study.answer()
                            .getValue()
                            .filter(answer -> answer.sections().model().equals(model))
                            .isEmpty()) {
                study.cancel();
                study.run();
            }
        };
        tab.isShowing().subscribe((before, now) -> follow.run());
        project.model().subscribe((before, now) -> follow.run());

        ValveFiles files = new ValveFiles(project, jobs, dialogs);
        tab.addAction(
                new Command("sections.import", MainMenu.STUDIES, PLACE + 10, () -> files.importFile(tab::open))
                        .enabledWhen(project.isEditable()),
                Messages.get("sections.importLink"));
        commands.add(new Command("sections.export", MainMenu.STUDIES, PLACE + 20, files::exportFile)
                .enabledWhen(hasAny(project, (valve, model) -> true)));
        addRemoval("sections.removeAll", PLACE + 30, (valve, model) -> true, commands, project);
        addRemoval(
                "sections.removeLoose",
                PLACE + 40,
                (valve, model) -> !model.links().has(valve.link()),
                commands,
                project);
    }

    private static ObservableValue<Boolean> hasAny(OpenProject project, BiPredicate<IsolationValve, Model> test) {
        return project.isEditable()
                .flatMap(editable -> project.model()
                        .map(model -> editable
                                && model.isolationValves().stream().anyMatch(valve -> test.test(valve, model))));
    }

    private static void addRemoval(
            String key, int place, BiPredicate<IsolationValve, Model> test, Commands commands, OpenProject project) {
        commands.add(new Command(key, MainMenu.STUDIES, place, () -> {
                    Model model = project.model().getValue();
                    List<Edit> edits = model.isolationValves().stream()
                            .filter(valve -> test.test(valve, model))
                            .<Edit>map(valve -> new Edit.Remove(Valving.idOf(valve)))
                            .toList();
                    project.apply(
                            Messages.get(
                                    "drawing.step.remove", Messages.count("drawing.isolationValves", edits.size())),
                            new Edit.Batch(edits));
                })
                .enabledWhen(hasAny(project, test)));
    }
}
