package org.waterloop.desktop.drawing;

import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.waterloop.desktop.job.Job;
import org.waterloop.desktop.job.Jobs;
import org.waterloop.model.ValveType;
import org.waterloop.model.rework.Template;
import org.waterloop.workspace.settings.Preference;
import org.waterloop.workspace.settings.Settings;

/** Keeps the options of the tools in the user's settings. A diameter and a roughness hold for one project only. */
final class ToolMemory {
    private static final Preference<Optional<Choice>> CHOICE =
            new Preference<>("drawingTools", Optional.empty(), ToolMemory::read, ToolMemory::write);

    private final Settings settings;
    private final Jobs jobs;
    private volatile Optional<Choice> last;

    /** The basis names the project, its formula and its unit system. */
    private record Choice(String basis, Template template) {}

    ToolMemory(Settings settings, Jobs jobs) {
        this.settings = settings;
        this.jobs = jobs;
        last = settings.get(CHOICE);
    }

    /** What the user chose last, as far as it holds on this basis. */
    Template recall(String basis, Template suiting) {
        return last.map(choice -> choice.basis().equals(basis)
                        ? choice.template()
                        : choice.template().withDiameter(suiting.diameter()).withRoughness(suiting.roughness()))
                .orElse(suiting);
    }

    /** Options that cannot be stored last this run. */
    void keep(String basis, Template template) {
        last = Optional.of(new Choice(basis, template));
        jobs.start(new Job<>("", Job.Kind.QUIET, progress -> store(), stored -> {}, failure -> {}));
    }

    /** Jobs may overtake each other, so each writes what is newest when its turn comes. */
    private synchronized boolean store() {
        settings.set(CHOICE, last);
        return true;
    }

    private static Optional<Choice> read(List<String> texts) {
        Template template = new Template(
                texts.get(1),
                texts.get(2),
                Double.parseDouble(texts.get(3)),
                Double.parseDouble(texts.get(4)),
                ValveType.valueOf(texts.get(5)));
        return Optional.of(new Choice(texts.get(0), template))
                .filter(choice -> ToolSettings.isPrefix(template.nodePrefix() + template.linkPrefix())
                        && DoubleStream.of(template.diameter(), template.roughness())
                                .allMatch(value -> value > 0 && Double.isFinite(value)));
    }

    private static List<String> write(Optional<Choice> chosen) {
        return chosen.map(choice -> List.of(
                        choice.basis(),
                        choice.template().nodePrefix(),
                        choice.template().linkPrefix(),
                        Double.toString(choice.template().diameter()),
                        Double.toString(choice.template().roughness()),
                        choice.template().valveType().name()))
                .orElse(List.of());
    }
}
