package org.waterloop.desktop.stations;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.binding.Bindings;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.value.ObservableValue;
import org.waterloop.desktop.dialog.Dialogs;
import org.waterloop.desktop.editor.FieldSlot;
import org.waterloop.desktop.state.OpenProject;
import org.waterloop.desktop.text.Messages;
import org.waterloop.desktop.text.Terms;
import org.waterloop.figures.number.Numerals;
import org.waterloop.hydraulics.law.TankGeometry;
import org.waterloop.model.Dimension;
import org.waterloop.model.Element;
import org.waterloop.model.ElementId;
import org.waterloop.model.Model;
import org.waterloop.model.Pump;
import org.waterloop.model.Table;
import org.waterloop.model.Tank;
import org.waterloop.model.TankLevels;
import org.waterloop.model.Unit;
import org.waterloop.model.Units;
import org.waterloop.model.ValueType;
import org.waterloop.model.check.Validation;
import org.waterloop.model.field.LinkFields;
import org.waterloop.study.pumping.DutySpeed;

/** The speed at which a pump meets a duty point, and the volume of a tank at a level. */
final class Calculators {
    private Calculators() {}

    static <E extends Element> Stream<E> all(Model model, Class<E> kind) {
        return Stream.concat(model.nodes().stream(), model.links().stream())
                .filter(kind::isInstance)
                .map(kind::cast);
    }

    static void speed(OpenProject project, Pump first, Dialogs dialogs) {
        Model model = project.model().getValue();
        CalculatorForm<Pump> form = new CalculatorForm<>(
                model, "stations.speed.pump", all(model, Pump.class).toList(), first);
        ObservableValue<Optional<Double>> flow =
                form.number("stations.flow", ValueType.Decimal.positive(Dimension.FLOW), pump -> Optional.empty());
        ObservableValue<Optional<Double>> head = form.number(
                "stations.speed.head", ValueType.Decimal.positive(Dimension.LENGTH), pump -> Optional.empty());
        ObservableValue<Optional<DutySpeed>> found = Bindings.createObjectBinding(
                () -> flow.getValue()
                        .flatMap(q -> head.getValue()
                                .flatMap(h -> DutySpeed.of(form.subject().getValue(), model, q, h))),
                flow,
                head,
                form.subject());
        form.answer(Bindings.createStringBinding(
                () -> found.getValue()
                        .map(duty -> describe(duty, form.subject().getValue()))
                        .orElse(Messages.get(
                                flow.getValue().isPresent() && head.getValue().isPresent()
                                        ? "stations.speed.none"
                                        : "stations.speed.ask")),
                found,
                flow,
                head));
        if (dialogs.fillIn(
                title("stations.speed"),
                () -> form,
                new SimpleStringProperty(Messages.get("stations.speed.apply")),
                found.map(Optional::isPresent))) {
            FieldSlot<Double> slot = new FieldSlot<>(
                    ElementId.link(form.subject().getValue().id()), LinkFields.SPEED, Terms.label(LinkFields.SPEED));
            project.apply(slot.stepName(), slot.edit(found.getValue().map(Calculators::rounded)));
        }
    }

    private static double rounded(DutySpeed duty) {
        return new BigDecimal(duty.speed(), new MathContext(5)).doubleValue();
    }

    private static String describe(DutySpeed duty, Pump pump) {
        Numerals numerals = Numerals.ofUser();
        String answer = Messages.get(
                "stations.speed.answer",
                numerals.exact(rounded(duty)),
                numerals.fixed(100 * duty.efficiency(), 1),
                numerals.fixed(duty.power() / 1000, 1));
        return answer
                + (duty.speed() > 1 + 1e-4 ? "\n" + Messages.get("stations.speed.fast") : "")
                + (duty.onCurve() ? "" : "\n" + Messages.get("stations.speed.beyond"))
                + (pump.speedPattern() == null ? "" : "\n" + Messages.get("stations.speed.pattern"));
    }

    static void volume(OpenProject project, Tank first, Dialogs dialogs) {
        Model model = project.model().getValue();
        CalculatorForm<Tank> form = new CalculatorForm<>(
                model, "stations.volume.tank", all(model, Tank.class).toList(), first);
        ObservableValue<Optional<Double>> head = form.number(
                "stations.volume.head",
                ValueType.Decimal.any(Dimension.LENGTH),
                tank -> Optional.of(tank.levels().maximum()));
        // The tank may be given another shape while this stays open.
        form.answer(Bindings.createStringBinding(
                () -> head.getValue()
                        .map(level -> volumeAt(
                                project.model().getValue(),
                                form.subject().getValue().id(),
                                level))
                        .orElse(""),
                head,
                form.subject(),
                project.model()));
        dialogs.show(title("stations.volume"), form);
    }

    static String volumeAt(Model model, String name, double head) {
        if (!(model.nodes().find(name).orElse(null) instanceof Tank tank)
                || !Validation.isSound(Table.NODES, name, model)
                || !Validation.isSound(Table.VOLUME_CURVES, tank.shape().volumeCurve(), model)) {
            return Messages.get("stations.volume.unfit");
        }
        Units units = Units.of(model.options());
        Unit length = units.unit(Dimension.LENGTH);
        Unit volume = units.unit(Dimension.VOLUME);
        TankGeometry geometry = TankGeometry.of(tank, model);
        TankLevels levels = tank.levels();
        double held = geometry.volumeAt(head);
        String answer = Messages.get(
                "stations.volume.answer",
                withUnit(Math.max(0, held), volume),
                withUnit(Math.max(0, held - geometry.volumeAt(levels.minimum())), volume),
                withUnit(Math.max(0, geometry.volumeAt(levels.maximum()) - Math.max(0, held)), volume));
        boolean inside = head >= levels.minimum() - 1e-9 && head <= levels.maximum() + 1e-9;
        return inside
                ? answer
                : answer + "\n"
                        + Messages.get(
                                "stations.volume.outside",
                                withUnit(levels.minimum(), length),
                                withUnit(levels.maximum(), length));
    }

    private static String withUnit(double value, Unit unit) {
        return Numerals.ofUser().fixed(unit.fromModel(value), 1) + "\u00a0" + unit.symbol();
    }

    private static String title(String key) {
        return Messages.get(key).replace("…", "");
    }
}
