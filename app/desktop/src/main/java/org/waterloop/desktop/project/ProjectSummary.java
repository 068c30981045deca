package org.waterloop.desktop.project;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import org.waterloop.desktop.dialog.Dialogs;
import org.waterloop.desktop.state.OpenProject;
import org.waterloop.desktop.text.Messages;
import org.waterloop.figures.number.Numerals;
import org.waterloop.model.Dimension;
import org.waterloop.model.Groups;
import org.waterloop.model.Hydrant;
import org.waterloop.model.Junction;
import org.waterloop.model.Model;
import org.waterloop.model.Options;
import org.waterloop.model.Outlets;
import org.waterloop.model.Pipe;
import org.waterloop.model.Pump;
import org.waterloop.model.Table;
import org.waterloop.model.Tank;
import org.waterloop.model.Unit;
import org.waterloop.model.Units;
import org.waterloop.model.Valve;
import org.waterloop.model.edit.Edit;

/** File > Project Summary: the title lines to edit, and what the network holds. */
final class ProjectSummary {
    private final OpenProject project;
    private final StringProperty description;
    private final StringProperty title;

    /** A line of the statistics. */
    record Statistic(String label, String value) {}

    ProjectSummary(OpenProject project) {
        this.project = project;
        Options options = project.model().getValue().options();
        this.description = new SimpleStringProperty(options.get(Options.DESCRIPTION));
        this.title = new SimpleStringProperty(options.get(Options.TITLE));
    }

    void show(Dialogs dialogs) {
        if (dialogs.fillIn(
                Messages.get("summary.title"),
                () -> new SummaryView(this),
                new SimpleStringProperty(Messages.get("summary.accept")),
                project.isEditable())) {
            apply();
        }
    }

    StringProperty description() {
        return description;
    }

    /** An .inp has no place for one. */
    boolean hasDescription() {
        return project.file().getValue().filter(ProjectKinds::isPro).isPresent()
                || !description.get().isEmpty();
    }

    StringProperty title() {
        return title;
    }

    /** Neither format keeps empty or indented title lines. */
    void apply() {
        String lines = title.get().equals(project.model().getValue().options().get(Options.TITLE))
                ? title.get()
                : title.get()
                        .lines()
                        .map(String::strip)
                        .filter(line -> !line.isEmpty())
                        .collect(Collectors.joining("\n"));
        project.apply(
                Messages.get("summary.title"),
                new Edit.Batch(List.of(
                        new Edit.SetOption<>(
                                Options.DESCRIPTION, description.get().strip()),
                        new Edit.SetOption<>(Options.TITLE, lines))));
    }

    List<Statistic> statistics() {
        Model model = project.model().getValue();
        Units units = Units.of(model.options());
        double length =
                only(Pipe.class, model.links()).mapToDouble(Pipe::length).sum();
        double volume = only(Pipe.class, model.links())
                .mapToDouble(pipe -> pipe.length() * Math.PI * pipe.diameter() * pipe.diameter() / 4)
                .sum();
        double demand = Groups.of(model).total();
        return List.of(
                count("summary.junctions", only(Junction.class, model.nodes()).count()),
                count(
                        "summary.reservoirs",
                        model.nodes().stream()
                                .filter(Outlets.otherFixedHeads(model))
                                .count()),
                count("summary.tanks", only(Tank.class, model.nodes()).count()),
                count("summary.pipes", only(Pipe.class, model.links()).count()),
                count("summary.pumps", only(Pump.class, model.links()).count()),
                count("summary.valves", only(Valve.class, model.links()).count()),
                count("summary.hydrants", only(Hydrant.class, model.links()).count()),
                count("summary.patterns", model.all(Table.PATTERNS).size()),
                count(
                        "summary.controls",
                        (long) model.controls().size() + model.rules().size()),
                amount("summary.length", length, units.unit(Dimension.LENGTH), 0),
                amount("summary.volume", volume, units.unit(Dimension.VOLUME), 1),
                amount("summary.demand", demand, units.unit(Dimension.FLOW), 2));
    }

    private static <T> Stream<T> only(Class<T> kind, List<?> elements) {
        return elements.stream().filter(kind::isInstance).map(kind::cast);
    }

    private static Statistic count(String key, long count) {
        return new Statistic(Messages.get(key), Numerals.ofUser().count(count));
    }

    private static Statistic amount(String key, double value, Unit unit, int decimals) {
        String number = Double.isFinite(value) ? Numerals.ofUser().grouped(unit.fromModel(value), decimals) : "–";
        return new Statistic(Messages.get(key), number + " " + unit.symbol());
    }
}
