package org.waterloop.formats.epanet;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.waterloop.formats.sections.CommonRows;
import org.waterloop.formats.sections.Draft;
import org.waterloop.formats.sections.Names;
import org.waterloop.formats.sections.Row;
import org.waterloop.formats.text.Line;
import org.waterloop.model.Curve;
import org.waterloop.model.Model;
import org.waterloop.model.Options;
import org.waterloop.model.Pattern;
import org.waterloop.model.Point;
import org.waterloop.model.Remarks;
import org.waterloop.model.Table;
import org.waterloop.model.check.Validation;

/** The patterns and curves of a file. Each is one list there, while the model has a table for each use. */
final class Library {
    private final Draft draft;
    private final Map<String, Written> curves = new LinkedHashMap<>();
    private final Set<String> sourcePatterns = new HashSet<>();
    private final Set<String> otherPatterns = new HashSet<>();

    /** A curve in the file's own units. */
    private static final class Written {
        private final List<Row> rows = new ArrayList<>();
        private final List<Point> points = new ArrayList<>();
        private final Set<CurveUse> uses = new HashSet<>();
        private Remarks remarks = Remarks.NONE;
        private CurveUse stated = CurveUse.OTHER;
    }

    Library(Draft draft) {
        this.draft = draft;
        for (Row row : draft.rows("PATTERNS")) {
            CommonRows.addFactors(row, row.word(0), Table.PATTERNS);
        }
        for (Row row : draft.rows("CURVES")) {
            readPoint(row);
        }
    }

    private void readPoint(Row row) {
        Written curve = curves.computeIfAbsent(row.word(0), name -> new Written());
        if (curve.rows.isEmpty()) {
            curve.stated = statedAbove(row);
        }
        row.claim(row.word(0));
        curve.rows.add(row);
        curve.points.add(new Point(row.number(1, "x value"), row.number(2, "y value")));
        curve.remarks = CommonRows.firstComment(curve.remarks, row);
        CurveUse stated = CurveUse.named(row.word(3));
        if (stated != null) {
            curve.stated = stated;
        }
        row.endsAt(stated == null ? 3 : 4);
    }

    /** EPANET's editor notes the kind of a curve in a comment such as {@code ;PUMP: the old one}. */
    private static CurveUse statedAbove(Row row) {
        Line above = row.document().lines().get(row.line().number() - 2);
        int colon = above.size() == 0 ? above.comment().indexOf(':') : -1;
        CurveUse use = colon < 0 ? null : CurveUse.named(above.comment().substring(0, colon));
        return use == null ? CurveUse.OTHER : use;
    }

    /** The name of the curve in a word of a row, or null if there is none. */
    @Nullable
    String curve(Row row, int index, CurveUse use) {
        String name = row.word(index);
        Written curve = curves.get(name);
        if (curve != null) {
            curve.uses.add(use);
        } else if (name.isEmpty() || name.equals(InpWords.NOTHING)) {
            return null;
        } else {
            row.missing(use.table(), name);
        }
        return name;
    }

    /** Gives a name to a pump curve that stands on the pump's own line. */
    String addPumpCurve(Row row, List<Point> points) {
        String name = row.word(0);
        while (curves.containsKey(name)) {
            name += "_";
        }
        Written curve = new Written();
        curve.rows.add(row);
        curve.points.addAll(points);
        curve.uses.add(CurveUse.PUMP);
        curves.put(name, curve);
        return name;
    }

    @Nullable
    String pattern(Row row, int index) {
        return pattern(row, index, otherPatterns);
    }

    @Nullable
    String sourcePattern(Row row, int index) {
        return pattern(row, index, sourcePatterns);
    }

    private @Nullable String pattern(Row row, int index, Set<String> used) {
        String name = row.word(index);
        if (name.isEmpty()
                || (name.equals(InpWords.NOTHING) && draft.names(Table.PATTERNS).find(name) == null)) {
            return null;
        }
        used.add(name);
        return row.reference(name, Table.PATTERNS);
    }

    /** Files everything under its uses, once they are all known. */
    void finish() {
        draft.options().find(Options.DEFAULT_PATTERN).ifPresent(otherPatterns::add);
        draft.options().find(Options.PRICE_PATTERN).ifPresent(otherPatterns::add);
        Names<Pattern> patterns = draft.names(Table.PATTERNS);
        for (Pattern pattern : patterns.elements()) {
            if (sourcePatterns.contains(pattern.id())) {
                Row row = Objects.requireNonNull(patterns.rowOf(pattern.id()));
                draft.names(Table.QUALITY_PATTERNS).declare(pattern, row);
                if (!otherPatterns.contains(pattern.id())) {
                    patterns.remove(pattern.id());
                }
            }
        }
        curves.forEach(this::file);
    }

    private void file(String name, Written curve) {
        Row first = curve.rows.get(0);
        String key = Objects.requireNonNullElse(first.key(), name);
        for (CurveUse use : curve.uses.isEmpty() ? Set.of(curve.stated) : curve.uses) {
            Curve.Shape shape = use.shapeOf(curve.points, draft.units());
            // EPANET does not look at a curve that nothing uses, so an unfinished one must not stop a run.
            if (curve.uses.isEmpty() && !isSound(use, Curve.of(name, shape))) {
                shape = new Curve.Polyline(curve.points);
                use = CurveUse.OTHER;
            }
            draft.names(use.table()).declare(new Curve(name, shape, curve.remarks), first);
            if (curve.rows.stream().anyMatch(Row::isFaulty)) {
                first.about(use.table(), name);
                first.markFaulty();
            }
        }
        first.claim(key);
    }

    private static boolean isSound(CurveUse use, Curve curve) {
        return Validation.of(Model.empty().with(use.table(), curve)).stream()
                .allMatch(problem -> problem.element() == null);
    }
}
