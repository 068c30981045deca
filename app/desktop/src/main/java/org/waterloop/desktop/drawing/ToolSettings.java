package org.waterloop.desktop.drawing;

import java.util.List;
import java.util.Optional;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import org.waterloop.desktop.state.OpenProject;
import org.waterloop.desktop.text.Messages;
import org.waterloop.figures.number.Numerals;
import org.waterloop.model.Dimension;
import org.waterloop.model.Model;
import org.waterloop.model.Options;
import org.waterloop.model.Unit;
import org.waterloop.model.Units;
import org.waterloop.model.ValveType;
import org.waterloop.model.rework.Template;

/** The template for new elements, as the user types it. It starts anew with another project, formula or unit system. */
final class ToolSettings {
    private final ObservableValue<Model> model;
    private final ObjectProperty<Template> template = new SimpleObjectProperty<>(Template.suiting(Model.empty()));
    private List<?> suitedTo = List.of();

    ToolSettings(OpenProject project) {
        model = project.model();
        project.onSwitch(() -> {
            suitedTo = List.of();
            template.set(Template.suiting(Model.empty()));
        });
        model.subscribe(this::suit);
    }

    ObservableValue<Template> template() {
        return template;
    }

    private void suit(Model present) {
        Options options = present.options();
        List<?> basis = List.of(
                options.get(Options.HEAD_LOSS_FORMULA),
                options.get(Options.FLOW_UNIT).isMetric());
        if (!basis.equals(suitedTo)) {
            suitedTo = basis;
            template.set(Template.suiting(present));
        }
    }

    String text(ToolOption option) {
        Template now = template.get();
        return switch (option) {
            case NODE_PREFIX -> now.nodePrefix();
            case LINK_PREFIX -> now.linkPrefix();
            case DIAMETER -> Numerals.ofUser().exact(unit(option).fromModel(now.diameter()));
            default -> Numerals.ofUser().exact(unit(option).fromModel(now.roughness()));
        };
    }

    Unit unit(ToolOption option) {
        return Units.of(model.getValue().options())
                .unit(
                        switch (option) {
                            case DIAMETER -> Dimension.DIAMETER;
                            case ROUGHNESS -> Dimension.ROUGHNESS;
                            default -> Dimension.NONE;
                        });
    }

    /** Gives the reason if the text is refused. */
    Optional<String> enter(ToolOption option, String typed) {
        Template now = template.get();
        if (option == ToolOption.NODE_PREFIX || option == ToolOption.LINK_PREFIX) {
            String prefix = typed.strip();
            if (!prefix.matches("[\\p{L}\\d_.-]*")) {
                return Optional.of(Messages.get("drawing.badPrefix"));
            }
            template.set(option == ToolOption.NODE_PREFIX ? now.withNodePrefix(prefix) : now.withLinkPrefix(prefix));
            return Optional.empty();
        }
        double value = unit(option).toModel(Numerals.ofUser().parse(typed).orElse(0));
        if (value <= 0) {
            return Optional.of(Messages.get("drawing.badNumber", typed));
        }
        template.set(option == ToolOption.DIAMETER ? now.withDiameter(value) : now.withRoughness(value));
        return Optional.empty();
    }

    void choose(ValveType type) {
        template.set(template.get().withValveType(type));
    }
}
