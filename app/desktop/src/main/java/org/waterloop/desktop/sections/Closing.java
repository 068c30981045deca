package org.waterloop.desktop.sections;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import org.waterloop.desktop.state.Selection;
import org.waterloop.desktop.study.StudyModel;
import org.waterloop.desktop.text.Messages;
import org.waterloop.desktop.text.Terms;
import org.waterloop.figures.number.Numerals;
import org.waterloop.figures.printable.Printable;
import org.waterloop.figures.printable.ResultColumn;
import org.waterloop.model.IsolationValve;
import org.waterloop.model.Model;
import org.waterloop.model.field.Fields;
import org.waterloop.study.section.LossFigures;
import org.waterloop.study.section.Section;
import org.waterloop.study.section.Sections;
import org.waterloop.study.section.Shutdown;

/** The shutdown of the section of the selected element, with the valves that the user lets fail. It is shown on the map. */
final class Closing {
    private final StudyModel<SectionStudy.Answer> study;
    private final Selection selection;
    private final Set<String> failing = new LinkedHashSet<>();
    private final ObjectProperty<Optional<Plan>> plan = new SimpleObjectProperty<>(Optional.empty());

    /** A shutdown, and the valves that were to be closed on the way to it and failed. */
    record Plan(Shutdown shutdown, List<IsolationValve> failing, Model model, LossFigures figures) {
        String title() {
            return shutdown.sections().stream().map(Section::name).collect(Collectors.joining(" + "));
        }

        String consequence() {
            Numerals numerals = Numerals.ofUser();
            return Messages.get(
                            shutdown.dryNodes().isEmpty() ? "sections.without" : "sections.withoutAndElsewhere",
                            numerals.fixed(figures.connections(shutdown.demandInside()), 0),
                            numerals.fixed(figures.connections(shutdown.demandElsewhere()), 0))
                    + (shutdown.sources().isEmpty()
                            ? ""
                            : " " + Messages.get("sections.stop", String.join(", ", shutdown.sources())));
        }

        /** The valves on the border that hold back no water; empty if there are none. */
        String spared() {
            String names = shutdown.border().stream()
                    .filter(valve -> !shutdown.toClose().contains(valve))
                    .map(IsolationValve::id)
                    .collect(Collectors.joining(", "));
            return names.isEmpty() ? "" : Messages.get("sections.spared", names);
        }

        String describe(IsolationValve valve) {
            return Messages.get("sections.valveAt", valve.id(), valve.link(), nodeOf(valve));
        }

        /** The list to take along to the street. */
        Printable.Table printable() {
            List<ResultColumn<IsolationValve>> columns = List.of(
                    ResultColumn.text(Messages.get("sections.valve"), IsolationValve::id),
                    ResultColumn.text(
                            Messages.get("sections.action"),
                            valve -> Messages.get(failing.contains(valve) ? "sections.fails" : "sections.close")),
                    ResultColumn.text(Messages.get("sections.link"), IsolationValve::link),
                    ResultColumn.text(Messages.get("sections.node"), this::nodeOf),
                    ResultColumn.text(
                            Terms.label(Fields.COMMENT),
                            valve -> valve.remarks().comment()));
            return ResultColumn.table(
                    Messages.get("sections.shutdown", title()),
                    (consequence() + " " + spared()).strip(),
                    columns,
                    Stream.concat(failing.stream(), shutdown.toClose().stream()).toList());
        }

        private String nodeOf(IsolationValve valve) {
            return valve.end().nodeOf(model.links().get(valve.link()));
        }
    }

    Closing(StudyModel<SectionStudy.Answer> study, Selection selection) {
        this.study = study;
        this.selection = selection;
        selection.elements().subscribe((before, now) -> {
            failing.clear();
            update();
        });
        // Each new table puts its own colours on the map.
        study.overlay().subscribe((before, now) -> {
            if (now.equals(study.table().getValue().overlay())) {
                update();
            }
        });
    }

    ObservableValue<Optional<Plan>> plan() {
        return plan;
    }

    void setFailing(IsolationValve valve, boolean fails) {
        if (fails) {
            failing.add(valve.id());
        } else {
            failing.remove(valve.id());
        }
        update();
    }

    private void update() {
        plan.set(study.answer()
                .getValue()
                .flatMap(answer -> selection
                        .lead()
                        .flatMap(answer.sections()::containing)
                        .map(section -> planFor(section, answer))));
        study.colour(plan.get()
                .map(shown -> SectionColours.of(shown.shutdown(), shown.failing()))
                .orElse(study.table().getValue().overlay()));
    }

    private Plan planFor(Section section, SectionStudy.Answer answer) {
        Sections sections = answer.sections();
        Shutdown shutdown = sections.shutDown(section, failing);
        List<IsolationValve> failed = failing.stream()
                .flatMap(name -> sections.model().isolationValves().find(name).stream())
                .filter(valve -> sections.sides(valve).allMatch(shutdown.sections()::contains))
                .toList();
        return new Plan(shutdown, failed, sections.model(), answer.lost().figures());
    }
}
