package org.waterloop.model;

import java.time.Duration;
import java.util.List;
import java.util.Optional;

/** The kind of value that a field or option holds, with its limits: enough to choose an editor and to refuse a value. */
public sealed interface ValueType<V> {
    Class<V> javaType();

    default Dimension dimension() {
        return Dimension.NONE;
    }

    /** What the value should have been, if it is out of bounds. References are checked against a model elsewhere. */
    default Optional<Message> objection(V value, Units units) {
        return Optional.empty();
    }

    /** A finite number between two bounds. */
    record Decimal(@Override Dimension dimension, double lowest, boolean lowestAllowed, double highest)
            implements ValueType<Double> {
        public static Decimal any(Dimension dimension) {
            return new Decimal(dimension, Double.NEGATIVE_INFINITY, true, Double.POSITIVE_INFINITY);
        }

        public static Decimal positive(Dimension dimension) {
            return new Decimal(dimension, 0, false, Double.POSITIVE_INFINITY);
        }

        public static Decimal notNegative(Dimension dimension) {
            return new Decimal(dimension, 0, true, Double.POSITIVE_INFINITY);
        }

        public Decimal atMost(double highest) {
            return new Decimal(dimension, lowest, lowestAllowed, highest);
        }

        @Override
        public Class<Double> javaType() {
            return Double.class;
        }

        @Override
        public Optional<Message> objection(Double value, Units units) {
            if (!Double.isFinite(value)) {
                return Optional.of(Message.of("must be a number"));
            }
            if (value > highest) {
                return bound("must be at most {0}, not {1}", highest, value, units);
            }
            if (value < lowest || (value == lowest && !lowestAllowed)) {
                return bound(
                        lowestAllowed ? "must be at least {0}, not {1}" : "must be more than {0}, not {1}",
                        lowest,
                        value,
                        units);
            }
            return Optional.empty();
        }

        private Optional<Message> bound(String template, double bound, double value, Units units) {
            return Optional.of(
                    Message.of(template, units.fromModel(dimension, bound), units.fromModel(dimension, value)));
        }
    }

    /** A whole number; both bounds are allowed. */
    record Whole(int lowest, int highest) implements ValueType<Integer> {
        @Override
        public Class<Integer> javaType() {
            return Integer.class;
        }

        @Override
        public Optional<Message> objection(Integer value, Units units) {
            return value >= lowest && value <= highest
                    ? Optional.empty()
                    : Optional.of(Message.of("must be from {0} to {1}, not {2}", lowest, highest, value));
        }
    }

    /** A time, of at most {@link Limits#DURATION}. Parts of a second do not count. */
    record Time(Duration shortest) implements ValueType<Duration> {

        @Override
        public Class<Duration> javaType() {
            return Duration.class;
        }

        @Override
        public Optional<Message> objection(Duration value, Units units) {
            if (value.compareTo(Limits.DURATION) > 0) {
                return Optional.of(Message.of("must be at most {0}, not {1}", Limits.DURATION, value));
            }
            return value.compareTo(shortest) >= 0
                    ? Optional.empty()
                    : Optional.of(Message.of("must be at least {0}, not {1}", shortest, value));
        }
    }

    /** Free text. */
    record Text(boolean manyLines) implements ValueType<String> {
        @Override
        public Class<String> javaType() {
            return String.class;
        }

        @Override
        public Optional<Message> objection(String value, Units units) {
            return manyLines || (value.indexOf('\n') < 0 && value.indexOf('\r') < 0)
                    ? Optional.empty()
                    : Optional.of(Message.of("must fit on one line"));
        }
    }

    /** Yes or no. */
    record Flag() implements ValueType<Boolean> {
        @Override
        public Class<Boolean> javaType() {
            return Boolean.class;
        }
    }

    /** One of some constants of an enum. */
    record Choice<E extends Enum<E>>(@Override Class<E> javaType, List<E> choices) implements ValueType<E> {
        public static <E extends Enum<E>> Choice<E> of(Class<E> type) {
            return new Choice<>(type, List.of(type.getEnumConstants()));
        }

        @Override
        public Optional<Message> objection(E value, Units units) {
            return choices.contains(value)
                    ? Optional.empty()
                    : Optional.of(Message.of("must be one of {0}, not {1}", choices, value));
        }
    }

    /** The name of another element. */
    record Reference(Table<?> table) implements ValueType<String> {
        @Override
        public Class<String> javaType() {
            return String.class;
        }
    }

    /** A record that needs an editor of its own. */
    record Structure<R extends Record>(@Override Class<R> javaType) implements ValueType<R> {}
}
