package org.waterloop.desktop.comparison;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import org.jspecify.annotations.Nullable;
import org.waterloop.desktop.job.Jobs;
import org.waterloop.desktop.job.Latest;
import org.waterloop.desktop.state.Outcome;
import org.waterloop.desktop.state.Runs;
import org.waterloop.desktop.study.ResultTable;
import org.waterloop.desktop.text.Messages;
import org.waterloop.desktop.text.Terms;
import org.waterloop.desktop.text.TimeOfDay;
import org.waterloop.figures.measure.Measure;
import org.waterloop.figures.measure.Measures;
import org.waterloop.figures.measure.RunPair;
import org.waterloop.figures.measure.Situation;
import org.waterloop.figures.number.Numerals;

/** What the Comparison tab shows. Its tables are made in the background, and only while it is in sight. */
final class ComparisonModel {
    private static final ResultTable<?> EMPTY = ResultTable.of("", List.of(), List.of());

    /** The three tables. */
    enum Page {
        RESULTS,
        TOTALS,
        INPUT
    }

    /** What the background made of two runs. The table is asked for again whenever the clock moves. */
    private record Sheet(
            @Nullable RunPair runs,
            @Nullable Differences differences,
            Function<Situation, ResultTable<?>> table,
            String note) {
        static Sheet saying(@Nullable RunPair runs, String note) {
            return new Sheet(runs, null, now -> EMPTY, note);
        }

        static Sheet of(RunPair runs, ResultTable<?> table, String note) {
            return new Sheet(runs, null, now -> table, note);
        }
    }

    private final ObservableValue<Situation> situation;
    private final Outcome outcome;
    private final Runs runs;
    private final ObjectProperty<Page> page = new SimpleObjectProperty<>(Page.RESULTS);
    private final ObjectProperty<Measure.Result> measure = new SimpleObjectProperty<>(Measures.PRESSURE);
    private final StringProperty name = new SimpleStringProperty("");
    private final StringProperty least = new SimpleStringProperty("");
    private final ObjectProperty<ResultTable<?>> table = new SimpleObjectProperty<>(EMPTY);
    private final Latest<Sheet> sheet;
    private @Nullable Differences known;

    ComparisonModel(Outcome outcome, Jobs jobs) {
        this.outcome = outcome;
        situation = outcome.situation();
        runs = outcome.runs();
        sheet = new Latest<>(
                jobs,
                Sheet.saying(null, ""),
                this::plan,
                failure -> Sheet.saying(null, Messages.get("comparison.failed", failure)));
        sheet.followData(situation);
        Stream.of(page, measure, name, least, runs.reference())
                .forEach(value -> value.subscribe((before, now) -> sheet.refresh()));
        Stream.of(sheet.value(), situation, sheet.wanted()).forEach(value -> value.subscribe((before, now) -> show()));
    }

    BooleanProperty inSight() {
        return sheet.wanted();
    }

    ObjectProperty<Page> page() {
        return page;
    }

    ObjectProperty<Measure.Result> measure() {
        return measure;
    }

    /** Text that the names of the rows must hold. */
    StringProperty name() {
        return name;
    }

    /** The least size of the largest difference, as it was typed. */
    StringProperty least() {
        return least;
    }

    ObservableValue<ResultTable<?>> table() {
        return table;
    }

    /** How many rows there are, or why there are none. */
    ObservableValue<String> note() {
        return sheet.value().map(Sheet::note);
    }

    /** Empty while there is nothing to warn of. */
    static String caveats(Situation now) {
        return now.comparison().map(RunPair::caveats).orElse(List.of()).stream()
                .map(caveat -> Terms.capitalised(Terms.sentence(caveat)) + ".")
                .collect(Collectors.joining(" "));
    }

    /** For paper, where the window is not there to say what is compared. */
    String caption() {
        Situation now = situation.getValue();
        return Stream.of(
                        now.comparison().map(RunPair::title).orElse(""),
                        page.get() == Page.RESULTS ? TimeOfDay.withDay(now) : "",
                        sheet.value().getValue().note(),
                        caveats(now))
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining("  ·  "));
    }

    private void show() {
        Situation now = situation.getValue();
        Sheet made = sheet.value().getValue();
        boolean current =
                now.comparison().filter(pair -> pair.equals(made.runs())).isPresent();
        known = !current ? null : made.differences() == null ? known : made.differences();
        table.set(current && sheet.wanted().get() ? made.table().apply(now) : EMPTY);
    }

    private Supplier<Sheet> plan() {
        Situation now = situation.getValue();
        Optional<Runs.Named> reference = runs.reference().getValue();
        RunPair pair = now.comparison().orElse(null);
        if (pair == null || reference.isEmpty()) {
            return () -> Sheet.saying(
                    null, Messages.get(reference.isEmpty() ? "comparison.noReference" : "comparison.noResults"));
        }
        boolean knowsInput = reference.get().knowsInput() && outcome.knowsInput();
        return switch (page.get()) {
            case RESULTS -> planResults(pair, now);
            case TOTALS -> () -> Sheet.of(pair, Totals.table(pair, now.units()), Messages.get("comparison.totalsNote"));
            case INPUT ->
                () -> knowsInput ? inputOf(pair) : Sheet.saying(pair, Messages.get("comparison.inputUnknown"));
        };
    }

    private static Sheet inputOf(RunPair pair) {
        ResultTable<?> changes = InputChanges.table(pair);
        int count = changes.rows().size();
        return Sheet.of(
                pair,
                changes,
                count == 0 ? Messages.get("comparison.sameInput") : Messages.count("comparison.changes", count));
    }

    private Supplier<Sheet> planResults(RunPair pair, Situation now) {
        Measure.Result wanted = measure.get();
        String text = name.get();
        String typed = least.get().strip();
        OptionalDouble limit =
                typed.isEmpty() ? OptionalDouble.of(0) : Numerals.ofUser().parse(typed);
        if (limit.isEmpty()) {
            return () -> Sheet.saying(pair, Messages.get("comparison.noNumber", typed));
        }
        // Values count as they are shown, or "at least 2" would miss a difference that reads 2.00.
        double size =
                wanted.unit(now).toModel(Math.abs(limit.getAsDouble()) - 0.5 * Math.pow(10, -wanted.decimals(now)));
        Differences kept = known;
        return () -> {
            Differences all = kept != null && kept.isOf(pair, wanted) ? kept : new Differences(pair, wanted);
            List<Differences.Row> rows = all.rows(text, size);
            return new Sheet(
                    pair,
                    all,
                    then -> all.table(rows, then),
                    Messages.get(
                            "comparison.count",
                            Numerals.ofUser().count(rows.size()),
                            Numerals.ofUser().count(all.count())));
        };
    }
}
