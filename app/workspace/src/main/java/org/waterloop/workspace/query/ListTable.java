package org.waterloop.workspace.query;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;
import org.waterloop.model.Dimension;
import org.waterloop.model.Element;
import org.waterloop.model.Model;
import org.waterloop.model.Table;
import org.waterloop.model.Units;
import org.waterloop.model.ValueType;
import org.waterloop.model.field.Field;
import org.waterloop.simulation.Results;

/** Declares a table that has a row for each value of a list. */
final class ListTable<R> {
    /** Hides what a change of units leaves behind, so that {@code diameter = 110} finds its pipes. */
    private static final MathContext AS_TYPED = new MathContext(13);

    private final List<QueryColumn> columns = new ArrayList<>();
    private final List<BiFunction<R, Units, @Nullable Object>> readers = new ArrayList<>();

    /** The reader gives numbers in SI units. */
    ListTable<R> with(QueryColumn column, Function<R, @Nullable Object> reader) {
        return withConverted(column, (row, units) -> {
            Object value = reader.apply(row);
            return value instanceof Double number ? units.fromModel(column.dimension(), number) : value;
        });
    }

    ListTable<R> withConverted(QueryColumn column, BiFunction<R, Units, @Nullable Object> reader) {
        columns.add(column);
        readers.add(reader);
        return this;
    }

    ListTable<R> text(String name, Function<R, @Nullable Object> reader) {
        return with(QueryColumn.of(name, QueryColumn.Type.TEXT), reader);
    }

    ListTable<R> whole(String name, ToLongFunction<R> reader) {
        return with(QueryColumn.of(name, QueryColumn.Type.WHOLE), reader::applyAsLong);
    }

    ListTable<R> number(String name, Dimension dimension, ToDoubleFunction<R> reader) {
        return with(QueryColumn.number(name, dimension), reader::applyAsDouble);
    }

    /** A column for each field that has a plain value. */
    ListTable<R> fields(List<Field<?>> fields, Function<R, Element> element) {
        for (Field<?> field : fields) {
            if (!(field.type() instanceof ValueType.Structure<?>)) {
                with(columnOf(field), row -> field.read(element.apply(row)));
            }
        }
        return this;
    }

    private static QueryColumn columnOf(Field<?> field) {
        ValueType<?> type = field.type();
        QueryColumn.Type kind = QueryColumn.Type.TEXT;
        if (type instanceof ValueType.Decimal) {
            kind = QueryColumn.Type.NUMBER;
        } else if (type instanceof ValueType.Whole || type instanceof ValueType.Time) {
            kind = QueryColumn.Type.WHOLE;
        } else if (type instanceof ValueType.Flag) {
            kind = QueryColumn.Type.FLAG;
        }
        Table<?> named = type instanceof ValueType.Reference reference ? reference.table() : null;
        return new QueryColumn(field.key(), kind, field.dimension(), field.label(), named, true);
    }

    QueryTable ofInput(String name, Function<Model, List<R>> rows) {
        return table(name, QueryTable.Source.INPUT, data -> rows.apply(data.model()));
    }

    QueryTable ofTotals(String name, Function<Results, List<R>> rows) {
        return table(name, QueryTable.Source.TOTALS, data -> rows.apply(data.results()));
    }

    private QueryTable table(String name, QueryTable.Source source, Function<Dataset, List<R>> list) {
        return new QueryTable(name, source, columns, (data, units) -> {
            List<R> rows = list.apply(data);
            return new Cells() {
                @Override
                public int rowCount() {
                    return rows.size();
                }

                @Override
                public @Nullable Object at(int period, int row, int column) {
                    return plain(readers.get(column).apply(rows.get(row), units));
                }
            };
        });
    }

    private static @Nullable Object plain(@Nullable Object value) {
        if (value instanceof Double number && Double.isFinite(number) && number != Math.rint(number)) {
            return new BigDecimal(number, AS_TYPED).doubleValue();
        } else if (value instanceof Integer number) {
            return number.longValue();
        } else if (value instanceof Duration time) {
            return time.toSeconds();
        }
        return value instanceof Enum<?> choice ? choice.name().toLowerCase(Locale.ROOT) : value;
    }
}
