package org.waterloop.desktop.situations;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.waterloop.desktop.editor.Input;
import org.waterloop.desktop.library.ChosenSlot;
import org.waterloop.desktop.library.Desk;
import org.waterloop.desktop.library.Kind;
import org.waterloop.desktop.library.Shelf;
import org.waterloop.desktop.options.OptionSlot;
import org.waterloop.desktop.text.Messages;
import org.waterloop.figures.number.Numerals;
import org.waterloop.model.ChangeSituation;
import org.waterloop.model.Elements;
import org.waterloop.model.Model;
import org.waterloop.model.NewValue;
import org.waterloop.model.Option;
import org.waterloop.model.Options;
import org.waterloop.model.Schedule;
import org.waterloop.model.Table;
import org.waterloop.model.Times;
import org.waterloop.model.ValueType;
import org.waterloop.model.edit.Edit;
import org.waterloop.model.field.Field;
import org.waterloop.model.field.SituationFields;

/** The change situations in their order, of which one is chosen. */
final class Situations {
    private static final Kind KIND =
            new Kind(Table.SITUATIONS, "situations.situation", (name, model) -> ChangeSituation.of(name, null), false);

    private final Desk desk;
    private final Shelf shelf;

    /** A line of the list, as text. */
    record Row(String name, String when, String factor, String step, int values) {}

    Situations(Desk desk) {
        this.desk = desk;
        shelf = new Shelf(desk, List.of(KIND));
    }

    Shelf shelf() {
        return shelf;
    }

    private Shelf.Page page() {
        return shelf.page().getValue();
    }

    Optional<ChangeSituation> chosen() {
        return page().chosen().map(ChangeSituation.class::cast);
    }

    List<Row> rows() {
        Model model = page().model();
        List<Row> rows = new ArrayList<>();
        for (ChangeSituation situation : model.all(Table.SITUATIONS)) {
            rows.add(new Row(
                    situation.id(),
                    when(situation, rows.size(), model.options()),
                    factorOf(situation),
                    situation.step() == null ? "" : Times.format(situation.step()),
                    situation.values().size()));
        }
        return rows;
    }

    /** In a sequence this is the time under which its results are found. */
    private static String when(ChangeSituation situation, int index, Options options) {
        Duration time = situation.time();
        if (options.get(Options.IN_SEQUENCE)) {
            int solution = index + 1 - options.get(Options.SITUATIONS_FIRST);
            time = solution <= 0 ? null : options.get(Options.START).plusSeconds(solution * Schedule.SEQUENCE_STEP);
        }
        return time == null ? Messages.get("situations.before") : Times.format(time);
    }

    private static String factorOf(ChangeSituation situation) {
        Double factor = situation.demandFactor();
        return factor == null
                ? Messages.get("situations.keep")
                : Numerals.ofUser().exact(factor);
    }

    /** After the chosen one, and an hour later or halfway to the next. */
    void add() {
        int index = page().index() + 1;
        Elements<ChangeSituation> all = desk.model().all(Table.SITUATIONS);
        Duration last = chosen().map(ChangeSituation::time).orElse(null);
        Duration time = last == null ? desk.model().options().get(Options.START) : last.plusHours(1);
        Duration next = index < all.size() ? all.get(index).time() : null;
        if (index < all.size() && last == null) {
            time = null;
        } else if (last != null && next != null && next.compareTo(last) >= 0 && next.compareTo(time) <= 0) {
            time = Duration.ofSeconds(last.plus(next).toSeconds() / 2);
        }
        put(ChangeSituation.of(shelf.freeName(), time), index);
    }

    /** Before the chosen one, at its time. */
    void insert() {
        chosen().ifPresent(next -> put(ChangeSituation.of(shelf.freeName(), next.time()), page().index()));
    }

    void duplicate() {
        chosen().ifPresent(original -> put(original.withId(shelf.freeName()), page().index() + 1));
    }

    private void put(ChangeSituation situation, int index) {
        desk.apply(
                Messages.get("library.step.add", KIND.name(situation.id())),
                new Edit.Add(Table.SITUATIONS, situation, index));
    }

    /** By one place: up for -1, and down for 1. */
    void move(int shift) {
        Shelf.Page now = page();
        int place = now.index() + shift;
        if (now.index() >= 0 && place >= 0 && place < now.elements().size()) {
            desk.apply(
                    Messages.get("situations.step.move", now.subject()),
                    new Edit.Batch(List.of(
                            new Edit.Remove(now.id().orElseThrow()),
                            new Edit.Add(Table.SITUATIONS, now.chosen().orElseThrow(), place))));
        }
    }

    Input<Duration> time() {
        return duration("situations.time", SituationFields.TIME);
    }

    Input<Duration> step() {
        return duration("situations.step", SituationFields.STEP);
    }

    private Input<Duration> duration(String key, Field<Duration> field) {
        return new ChosenSlot<>(
                        key,
                        field.type(),
                        true,
                        () -> chosen().map(field::read),
                        value -> new Edit.SetField<>(page().id().orElseThrow(), field, value.orElse(null)),
                        () -> page().subject())
                .input(desk, shelf.page());
    }

    /** Text, since it takes a word as well as a number. */
    Input<String> factor() {
        return new ChosenSlot<>(
                        "situations.factor",
                        new ValueType.Text(false),
                        false,
                        () -> chosen().map(Situations::factorOf),
                        text -> new Edit.SetField<>(
                                page().id().orElseThrow(),
                                SituationFields.DEMAND_FACTOR,
                                readFactor(text.orElse("").strip())),
                        () -> page().subject())
                .input(desk, shelf.page());
    }

    private static @Nullable Double readFactor(String text) {
        double number = Numerals.ofUser().parse(text).orElse(Double.NaN);
        String keep = Messages.get("situations.keep");
        if (number == -1 || text.equalsIgnoreCase(keep) || text.equalsIgnoreCase("keep")) {
            return null;
        } else if (!(number >= 0)) {
            throw Desk.refusal("situations.badFactor", keep);
        }
        return number;
    }

    <V> Input<V> option(Option<V> option) {
        Input<V> input = new Input<>(OptionSlot.of(option, desk.project()), desk.project());
        desk.models().subscribe(model -> input.refresh());
        return input;
    }

    /** What is wrong with the chosen one, or why a part of it will do nothing; else empty. */
    String flaw() {
        return chosen().flatMap(situation -> Optional.of(shelf.flaw())
                        .filter(flaw -> !flaw.isEmpty())
                        .or(() -> idle(situation)))
                .orElse("");
    }

    private Optional<String> idle(ChangeSituation situation) {
        Options options = page().model().options();
        Duration time = situation.time();
        if (!options.get(Options.IN_SEQUENCE) && time != null && time.compareTo(options.get(Options.STOP)) > 0) {
            return Optional.of(Messages.get("situations.tooLate", Times.format(options.get(Options.STOP))));
        }
        boolean ignored = situation.demandFactor() == null
                && situation.values().stream().anyMatch(value -> value.kind() == NewValue.Kind.GROUP_FACTOR);
        return ignored ? Optional.of(Messages.get("situations.groupsKept")) : Optional.empty();
    }
}
