package org.waterloop.desktop.playback;

import java.time.Duration;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.IntStream;
import javafx.application.Platform;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.ObjectBinding;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Region;
import org.waterloop.desktop.dialog.Dialogs;
import org.waterloop.desktop.editor.ValueText;
import org.waterloop.desktop.text.Messages;
import org.waterloop.desktop.text.TimeOfDay;
import org.waterloop.desktop.widget.Widgets;
import org.waterloop.figures.measure.Situation;
import org.waterloop.figures.number.Numerals;
import org.waterloop.model.Options;
import org.waterloop.model.ProblemException;
import org.waterloop.model.Times;
import org.waterloop.model.Units;
import org.waterloop.model.ValueType;
import org.waterloop.simulation.Results;

/** A day and a time as the time bar shows them, while the user types them. */
final class TimeForm {
    final StringProperty day = new SimpleStringProperty();
    final StringProperty time = new SimpleStringProperty();

    /** The nearest reporting period; empty for what is no time within the run. */
    final ObjectBinding<Optional<Integer>> period;

    private final Situation situation;

    TimeForm(Situation situation) {
        this.situation = situation;
        Duration now = TimeOfDay.sinceMidnight(situation.model(), situation.time());
        long days = TimeOfDay.isSequence(situation) ? 0 : now.toDays();
        day.set(String.valueOf(days + 1));
        time.set(Times.format(now.minusDays(days)));
        period = Bindings.createObjectBinding(() -> typed().flatMap(this::nearest), day, time);
    }

    /** Empty if the user cancels. */
    Optional<Integer> ask(Dialogs dialogs) {
        return dialogs.fillIn(
                        Messages.get("playback.goToTitle"),
                        this::view,
                        new SimpleStringProperty(Messages.get("playback.go")),
                        period.map(Optional::isPresent))
                ? period.get()
                : Optional.empty();
    }

    private Optional<Duration> typed() {
        String number = day.get().strip();
        if (!number.matches("\\d{1,6}")) {
            return Optional.empty();
        }
        try {
            return ValueText.<Duration>read(
                            new ValueType.Time(Duration.ZERO),
                            time.get(),
                            Units.of(Options.defaults()),
                            Numerals.ofUser())
                    .map(clock -> clock.plusDays(Long.parseLong(number) - 1)
                            .minus(situation.model().options().get(Options.CLOCK_START)));
        } catch (ProblemException unreadable) {
            return Optional.empty();
        }
    }

    private Optional<Integer> nearest(Duration wanted) {
        Results results = situation.results().orElseThrow();
        if (wanted.compareTo(results.time(0)) < 0 || wanted.compareTo(results.time(results.periodCount() - 1)) > 0) {
            return Optional.empty();
        }
        return IntStream.range(0, results.periodCount())
                .boxed()
                .min(Comparator.comparing(
                        index -> results.time(index).minus(wanted).abs()));
    }

    private Node view() {
        GridPane form = new GridPane(12, 8);
        if (!TimeOfDay.isSequence(situation)) {
            addField(form, "playback.day", day);
        }
        TextField box = addField(form, "playback.time", time);
        Label range =
                Widgets.label(Messages.get("playback.range", name(0), name(situation.periodCount() - 1)), "muted");
        range.setMinWidth(Region.USE_PREF_SIZE);
        form.add(range, 0, form.getRowCount(), 2, 1);
        Platform.runLater(box::requestFocus);
        return form;
    }

    private String name(int index) {
        return TimeOfDay.withDay(situation.atPeriod(index));
    }

    private static TextField addField(GridPane form, String key, StringProperty text) {
        TextField box = new TextField();
        box.textProperty().bindBidirectional(text);
        Label label = new Label(Messages.get(key));
        label.setLabelFor(box);
        form.addRow(form.getRowCount(), label, box);
        return box;
    }
}
