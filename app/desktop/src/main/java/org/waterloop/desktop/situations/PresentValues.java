package org.waterloop.desktop.situations;

import java.util.Objects;
import java.util.Optional;
import org.waterloop.model.Demand;
import org.waterloop.model.Element;
import org.waterloop.model.ElementId;
import org.waterloop.model.Groups;
import org.waterloop.model.Junction;
import org.waterloop.model.Model;
import org.waterloop.model.NewValue;
import org.waterloop.model.Node;
import org.waterloop.model.Options;
import org.waterloop.model.Source;
import org.waterloop.model.Station;
import org.waterloop.model.Tank;
import org.waterloop.model.Valve;
import org.waterloop.model.field.LinkFields;
import org.waterloop.model.field.NodeFields;

/** A new value starts as what its target has now, so that it is valid and shows what is about to change. */
final class PresentValues {
    private PresentValues() {}

    static NewValue of(NewValue.Kind kind, String target, Model model) {
        double value = kind.table()
                .flatMap(table -> model.find(new ElementId(table, target)))
                .filter(kind::suits)
                .map(element -> valueOf(kind, element, model))
                .filter(Double::isFinite)
                .orElse(1.0);
        return new NewValue(kind, target, kind.takesValue() ? value : 0);
    }

    private static double valueOf(NewValue.Kind kind, Element element, Model model) {
        return switch (kind) {
            case DEMAND ->
                Groups.of(model)
                        .counted((Junction) element)
                        .mapToDouble(Demand::average)
                        .sum();
            case HEAD -> (element instanceof Tank ? NodeFields.INITIAL_HEAD : NodeFields.FIXED_HEAD).number(element);
            case LENGTH -> LinkFields.LENGTH.number(element);
            case DIAMETER -> LinkFields.DIAMETER.number(element);
            case ROUGHNESS -> LinkFields.ROUGHNESS.number(element);
            case MINOR_LOSS -> LinkFields.MINOR_LOSS.number(element);
            case SPEED -> LinkFields.SPEED.number(element);
            case POWER -> LinkFields.PUMP_POWER.number(element);
            case SETTING -> ((Valve) element).setting();
            case TANK_INFLOW -> NodeFields.TANK_INFLOW.number(element);
            case PRICE ->
                Objects.requireNonNullElse(
                        ((Station) element).price(), model.options().get(Options.ENERGY_PRICE));
            case SOURCE ->
                Optional.ofNullable(((Node) element).source())
                        .map(Source::strength)
                        .orElse(0.0);
            case QUALITY -> NodeFields.INITIAL_QUALITY.number(element);
            default -> 1;
        };
    }
}
