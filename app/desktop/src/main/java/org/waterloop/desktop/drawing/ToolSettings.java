package org.waterloop.desktop.drawing;

import java.nio.file.Path;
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

/** The template for new elements, as the user types it. Its sizes start anew with another project, formula or unit system. */
final class ToolSettings {
    private final ObservableValue<Model> model;
    private final ObjectProperty<Template> template = new SimpleObjectProperty<>(Template.suiting(Model.empty()));
    private final OpenProject project;
    private final ToolMemory memory;
    private String suitedTo = "";

    ToolSettings(OpenProject project, ToolMemory memory) {
        this.project = project;
        this.memory = memory;
        model = project.model();
        project.onSwitch(() -> suitedTo = "");
        // Not only on a change: the next project may have an equal model.
        model.subscribe(() -> suit(model.getValue()));
        suit(model.getValue());
    }

    ObservableValue<Template> template() {
        return template;
    }

    private void suit(Model present) {
        Options options = present.options();
        String basis = options.get(Options.HEAD_LOSS_FORMULA).name()
                + (options.get(Options.FLOW_UNIT).isMetric() ? " metric " : " US ")
                + project.file().getValue().map(Path::toString).orElse("");
        if (!basis.equals(suitedTo)) {
            suitedTo = basis;
            template.set(memory.recall(basis, Template.suiting(present)));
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
            if (!isPrefix(prefix)) {
                return Optional.of(Messages.get("drawing.badPrefix"));
            }
            take(option == ToolOption.NODE_PREFIX ? now.withNodePrefix(prefix) : now.withLinkPrefix(prefix));
            return Optional.empty();
        }
        double value = unit(option).toModel(Numerals.ofUser().parse(typed).orElse(0));
        if (value <= 0) {
            return Optional.of(Messages.get("drawing.badNumber", typed));
        }
        take(option == ToolOption.DIAMETER ? now.withDiameter(value) : now.withRoughness(value));
        return Optional.empty();
    }

    void choose(ValveType type) {
        take(template.get().withValveType(type));
    }

    private void take(Template chosen) {
        if (!chosen.equals(template.get())) {
            template.set(chosen);
            memory.keep(suitedTo, chosen);
        }
    }

    static boolean isPrefix(String text) {
        return text.matches("[\\p{L}\\d_.-]*");
    }
}
