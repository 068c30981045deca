package org.waterloop.model.scenario;

import java.time.Duration;
import java.util.Arrays;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.waterloop.model.ReportContent;
import org.waterloop.model.Value;
import org.waterloop.model.ValueType;

/** Between the value of a field or option and the {@link Value} in which a scenario keeps it. */
public final class Values {
    private Values() {}

    static @Nullable Value wrap(@Nullable Object value) {
        if (value instanceof Double number) {
            return new Value.Decimal(number);
        } else if (value instanceof Integer number) {
            return new Value.Whole(number);
        } else if (value instanceof Boolean flag) {
            return new Value.Flag(flag);
        } else if (value instanceof Duration time) {
            return new Value.Time(time);
        } else if (value instanceof ReportContent report) {
            return new Value.Report(report);
        } else if (value instanceof Enum<?> choice) {
            return new Value.Text(choice.name());
        }
        return value == null ? null : new Value.Text((String) value);
    }

    /** Empty if the value is not of that type. */
    public static <V> Optional<V> unwrap(Value value, ValueType<V> type) {
        Class<V> wanted = type.javaType();
        return wanted.isEnum()
                ? Arrays.stream(wanted.getEnumConstants())
                        .filter(choice -> value.equals(wrap(choice)))
                        .findFirst()
                : Optional.of(content(value)).filter(wanted::isInstance).map(wanted::cast);
    }

    private static Object content(Value value) {
        if (value instanceof Value.Decimal number) {
            return number.value();
        } else if (value instanceof Value.Whole number) {
            return number.value();
        } else if (value instanceof Value.Flag flag) {
            return flag.value();
        } else if (value instanceof Value.Time time) {
            return time.value();
        } else if (value instanceof Value.Report report) {
            return report.value();
        }
        return ((Value.Text) value).value();
    }
}
