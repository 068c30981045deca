package org.waterloop.desktop.patterns;

import java.time.Duration;
import java.time.Year;
import java.time.ZoneId;
import java.util.Collections;
import java.util.List;
import org.waterloop.desktop.editor.Input;
import org.waterloop.desktop.library.Desk;
import org.waterloop.desktop.library.Grid;
import org.waterloop.desktop.library.GridColumn;
import org.waterloop.desktop.library.GridContent;
import org.waterloop.desktop.library.Kind;
import org.waterloop.desktop.library.Shelf;
import org.waterloop.desktop.options.OptionSlot;
import org.waterloop.desktop.text.Messages;
import org.waterloop.figures.number.Numerals;
import org.waterloop.model.Dimension;
import org.waterloop.model.Element;
import org.waterloop.model.Factor;
import org.waterloop.model.Growth;
import org.waterloop.model.Model;
import org.waterloop.model.Options;
import org.waterloop.model.Pattern;
import org.waterloop.model.Remarks;
import org.waterloop.model.Table;
import org.waterloop.model.Times;
import org.waterloop.model.Unit;
import org.waterloop.model.ValueType;
import org.waterloop.model.edit.Edit;

/** The factors by which demands and sources change with time. */
final class Patterns {
    private static final int MOST_ROWS = 1_000_000;

    static final List<Kind> OF_DEMAND = List.of(
            new Kind(Table.PATTERNS, "patterns.hourly", Patterns::flatDay, false),
            new Kind(Table.DAY_FACTORS, "patterns.day", (name, model) -> flat(name, 7), false),
            new Kind(Table.LEAKAGES, "patterns.leakage", (name, model) -> Factor.of(name, 0), false),
            new Kind(Table.CORRECTIONS, "patterns.correction", (name, model) -> Factor.of(name, 1), false),
            new Kind(Table.GROWTHS, "patterns.growth", Patterns::noGrowth, false));
    static final List<Kind> OF_CONCENTRATION =
            List.of(new Kind(Table.QUALITY_PATTERNS, "patterns.quality", Patterns::flatDay, false));

    private final Shelf shelf;
    private final Grid grid;
    private final Input<Duration> step;

    Patterns(Desk desk, List<Kind> kinds) {
        shelf = new Shelf(desk, kinds);
        grid = new Grid(desk, shelf.page().map(page -> page.chosen().map(element -> numbers(page, element))));
        step = new Input<>(
                new OptionSlot<>(
                        Options.PATTERN_STEP,
                        Messages.get("patterns.step"),
                        value -> new Edit.SetOption<>(Options.PATTERN_STEP, value.orElseThrow())),
                desk.project());
        desk.models().subscribe(model -> step.refresh());
    }

    private static Pattern flat(String name, long steps) {
        return new Pattern(name, Collections.nCopies((int) Math.max(1, steps), 1.0), Remarks.NONE);
    }

    private static Pattern flatDay(String name, Model model) {
        return flat(name, Duration.ofDays(1).dividedBy(model.options().get(Options.PATTERN_STEP)));
    }

    private static Growth noGrowth(String name, Model model) {
        int year = model.options()
                .find(Options.YEAR)
                .orElseGet(() -> Year.now(ZoneId.systemDefault()).getValue());
        return new Growth(name, List.of(new Growth.Period(year, 0)), Remarks.NONE);
    }

    Shelf shelf() {
        return shelf;
    }

    Grid grid() {
        return grid;
    }

    /** One for all patterns. */
    Input<Duration> step() {
        return step;
    }

    static boolean followsStep(Shelf.Page page) {
        return page.kind().table().equals(Table.PATTERNS) || page.kind().table().equals(Table.QUALITY_PATTERNS);
    }

    static double mean(Pattern pattern) {
        return pattern.factors().stream()
                .mapToDouble(Double::doubleValue)
                .average()
                .orElse(1);
    }

    /** What a leakage or correction multiplies a demand by. */
    static double multiplier(Shelf.Page page, Factor factor) {
        return page.kind().table().equals(Table.LEAKAGES) ? 1 / (1 - factor.value()) : factor.value();
    }

    /** What the numbers come to. */
    static String summary(Shelf.Page page) {
        Numerals numerals = Numerals.ofUser();
        Element element = page.chosen().orElse(null);
        if (element instanceof Pattern pattern) {
            int count = pattern.factors().size();
            String mean = numerals.fixed(mean(pattern), 3);
            return followsStep(page)
                    ? Messages.get("patterns.period", timeOf(page, count), mean)
                    : Messages.get("patterns.days", count, mean);
        } else if (element instanceof Factor factor) {
            return Messages.get("patterns.multiplies", numerals.fixed(multiplier(page, factor), 3));
        } else if (element instanceof Growth growth) {
            return page.model()
                    .options()
                    .find(Options.YEAR)
                    .map(year -> Messages.get("patterns.inYear", year, numerals.fixed(growth.factorIn(year), 3)))
                    .orElse(Messages.get("patterns.noYear"));
        }
        return "";
    }

    private static String timeOf(Shelf.Page page, int steps) {
        return Times.format(page.model().options().get(Options.PATTERN_STEP).multipliedBy(steps));
    }

    /** After this, the averages of the demands that use the pattern are true averages. */
    void scaleToMeanOfOne() {
        Shelf.Page page = shelf.page().getValue();
        if (page.chosen().orElse(null) instanceof Pattern pattern) {
            double mean = mean(pattern);
            shelf.desk().attempt(() -> {
                if (!Double.isFinite(mean) || mean <= 0) {
                    throw Desk.refusal("patterns.noMean");
                }
                List<Double> scaled = pattern.factors().stream()
                        .map(factor -> Math.rint(1e6 * factor / mean) / 1e6)
                        .toList();
                if (!scaled.equals(pattern.factors())) {
                    shelf.desk()
                            .project()
                            .apply(
                                    Messages.get("patterns.scaled", page.subject()),
                                    page.replacement(pattern.withFactors(scaled)));
                }
            });
        }
    }

    private static GridContent numbers(Shelf.Page page, Element element) {
        if (element instanceof Pattern pattern) {
            return new GridContent(
                    page.subject(),
                    List.of(GridColumn.of("patterns.factor", ValueType.Decimal.any(Dimension.NONE), page.units())),
                    pattern.factors().stream().map(List::of).toList(),
                    GridContent.Layout.numbered(1, MOST_ROWS)
                            .titled(row -> followsStep(page)
                                    ? timeOf(page, row)
                                    : Messages.get("patterns.dayNumber", row + 1)),
                    rows -> page.replacement(pattern.withFactors(
                            rows.stream().map(row -> row.get(0)).toList())));
        }
        return element instanceof Factor factor ? numbers(page, factor) : numbers(page, (Growth) element);
    }

    private static GridContent numbers(Shelf.Page page, Factor factor) {
        boolean leakage = page.kind().table().equals(Table.LEAKAGES);
        return new GridContent(
                page.subject(),
                List.of(GridColumn.of(
                        leakage ? "patterns.share" : "patterns.factor",
                        ValueType.Decimal.notNegative(leakage ? Dimension.SHARE : Dimension.NONE),
                        page.units())),
                List.of(List.of(factor.value())),
                GridContent.Layout.numbered(1, 1),
                rows -> {
                    if (leakage && rows.get(0).get(0) >= 1) {
                        throw Desk.refusal("patterns.allLeaks");
                    }
                    return page.replacement(factor.withValue(rows.get(0).get(0)));
                });
    }

    private static GridContent numbers(Shelf.Page page, Growth growth) {
        ValueType.Decimal years = new ValueType.Decimal(Dimension.NONE, 1, true, 9999);
        return new GridContent(
                page.subject(),
                List.of(
                        new GridColumn(Messages.get("patterns.fromYear"), Unit.NONE, years, true),
                        GridColumn.of("patterns.rate", ValueType.Decimal.any(Dimension.SHARE), page.units())),
                growth.periods().stream()
                        .map(period -> List.of((double) period.firstYear(), period.yearlyRate()))
                        .toList(),
                GridContent.Layout.numbered(1, MOST_ROWS).followedBy(rows -> {
                    List<Double> last = rows.get(rows.size() - 1);
                    return List.of(last.get(0) + 5, last.get(1));
                }),
                rows -> page.replacement(growth.withPeriods(rows.stream()
                        .map(row -> new Growth.Period(Math.max(1, row.get(0).intValue()), row.get(1)))
                        .toList())));
    }
}
