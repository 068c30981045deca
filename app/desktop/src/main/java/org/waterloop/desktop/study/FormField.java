package org.waterloop.desktop.study;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.Duration;
import java.util.Optional;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import org.waterloop.desktop.editor.ValueText;
import org.waterloop.desktop.text.Messages;
import org.waterloop.desktop.text.Terms;
import org.waterloop.figures.number.Numerals;
import org.waterloop.model.Dimension;
import org.waterloop.model.Message;
import org.waterloop.model.Model;
import org.waterloop.model.Options;
import org.waterloop.model.ProblemException;
import org.waterloop.model.QualityKind;
import org.waterloop.model.Units;
import org.waterloop.model.ValueType;

/** The value of a setting, and why what was typed for it is refused. */
public final class FormField<V> {
    private final Setting<V> setting;
    private final ObservableValue<Model> model;
    private final ObjectProperty<Optional<V>> value;
    private final StringProperty refusal = new SimpleStringProperty("");
    final BooleanProperty shown = new SimpleBooleanProperty(true);

    FormField(Setting<V> setting, ObservableValue<Model> model) {
        this.setting = setting;
        this.model = model;
        value = new SimpleObjectProperty<>(setting.standard());
    }

    public ObservableValue<Optional<V>> value() {
        return value;
    }

    /** Empty if nothing is wrong. */
    ObservableValue<String> refusal() {
        return refusal;
    }

    /** The value as it would be typed. */
    public String text() {
        return value.get()
                .map(present -> ValueText.write(setting.type(), asShown(present), units()))
                .orElse("");
    }

    /** Text that is as it was shown changes nothing, so looking at a value never costs it digits. */
    public void enter(String typed) {
        try {
            accept(
                    typed.equals(text())
                            ? value.get()
                            : typed.isBlank() && setting.standard().isEmpty()
                                    ? Optional.empty()
                                    : ValueText.read(setting.type(), typed, units(), Numerals.ofUser()));
        } catch (ProblemException unreadable) {
            refusal.set(Terms.line(unreadable.problems().get(0)));
        }
    }

    public void set(V wanted) {
        accept(Optional.of(wanted));
    }

    Setting<V> setting() {
        return setting;
    }

    String unit() {
        if (!setting.unit().isEmpty()) {
            return setting.unit();
        }
        return setting.type() instanceof ValueType.Time
                ? Messages.get("editor.timeUnit")
                : units().unit(setting.type().dimension()).symbol();
    }

    void takeOver(FormField<?> other) {
        value.set(other.value.get().map(setting.type().javaType()::cast));
    }

    void reset() {
        value.set(setting.standard());
        refusal.set("");
    }

    boolean belongsToProject() {
        return setting.belongsToProject();
    }

    /** As the settings file has it: in SI, and in no language. */
    String stored() {
        return value.get()
                .map(present -> present instanceof Enum<?> choice ? choice.name() : present.toString())
                .orElse("");
    }

    /** What cannot be read, or is no longer allowed, leaves the standard. */
    void restore(String stored) {
        ValueType<?> type = setting.type();
        if (type.javaType().equals(String.class)) {
            // A name may be of a scenario that is not active yet. The study itself refuses one that has gone.
            value.set(Optional.of(setting.type().javaType().cast(stored)));
            return;
        }
        try {
            Object read = type instanceof ValueType.Decimal
                    ? Double.valueOf(stored)
                    : type instanceof ValueType.Time
                            ? Duration.parse(stored)
                            : ValueText.read(
                                            type,
                                            type instanceof ValueType.Choice<?> ? stored.replace('_', ' ') : stored,
                                            units(),
                                            Numerals.ofUser())
                                    .orElseThrow();
            set(setting.type().javaType().cast(read));
            refusal.set("");
        } catch (RuntimeException unreadable) {
            reset();
        }
    }

    /** A standard that is round in metric units would show a dozen digits in others. */
    private V asShown(V present) {
        if (present instanceof Double number && setting.standard().equals(Optional.of(present))) {
            Dimension dimension = setting.type().dimension();
            double rounded = new BigDecimal(units().fromModel(dimension, number), new MathContext(4)).doubleValue();
            return setting.type().javaType().cast(units().toModel(dimension, rounded));
        }
        return present;
    }

    private void accept(Optional<V> wanted) {
        Optional<Message> objection =
                ValueText.objection(setting.type(), setting.standard().isEmpty(), wanted, model.getValue(), units());
        refusal.set(objection.map(Terms::sentence).map(Terms::capitalised).orElse(""));
        if (objection.isEmpty()) {
            value.set(wanted);
        }
    }

    private Units units() {
        // A study asks for concentrations also where the model follows age or a trace.
        return Units.of(model.getValue().options().with(Options.QUALITY, QualityKind.CHEMICAL));
    }
}
