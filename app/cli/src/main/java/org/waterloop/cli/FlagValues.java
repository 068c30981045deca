package org.waterloop.cli;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.waterloop.model.Times;
import picocli.CommandLine;
import picocli.CommandLine.TypeConversionException;

/** Reads the values of flags, in the same way for every command. */
final class FlagValues {
    private FlagValues() {}

    /** For a command and all below it. */
    static void register(CommandLine line) {
        line.registerConverter(Path.class, new Converter<>(FlagValues::path))
                .registerConverter(Duration.class, new Converter<>(FlagValues::hours))
                .registerConverter(Double.class, new Converter<>(FlagValues::number))
                .registerConverter(double.class, new Converter<>(FlagValues::number))
                .registerConverter(Integer.class, new Converter<>(text -> (int) whole(text, 9)))
                .registerConverter(int.class, new Converter<>(text -> (int) whole(text, 9)))
                .registerConverter(long.class, new Converter<>(text -> whole(text, 18)));
        line.getCommandSpec().options().stream()
                .flatMap(option -> Stream.of(option.auxiliaryTypes()))
                .filter(Class::isEnum)
                .forEach(type -> registerChoice(line, type));
        line.getSubcommands().values().forEach(FlagValues::register);
    }

    private static <T> void registerChoice(CommandLine line, Class<T> type) {
        List<T> choices = List.of(type.getEnumConstants());
        line.registerConverter(
                type,
                new Converter<>(text -> choices.stream()
                        .filter(choice -> word((Enum<?>) choice).equalsIgnoreCase(text))
                        .findFirst()
                        .orElseThrow(() -> expected(
                                "one of "
                                        + choices.stream()
                                                .map(choice -> word((Enum<?>) choice))
                                                .collect(Collectors.joining(", ")),
                                text))));
    }

    /** Not a lambda: Java 17 crashes as it archives one for an interface as old as picocli's, and commands then start slowly. */
    private record Converter<T>(Function<String, T> reader) implements CommandLine.ITypeConverter<T> {
        @Override
        public T convert(String text) {
            return reader.apply(text);
        }
    }

    /** A choice as it is typed. */
    static String word(Enum<?> choice) {
        return choice.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** Java names files in the encoding of the system's locale, which may lack the letters. */
    private static Path path(String text) {
        try {
            return Path.of(text);
        } catch (InvalidPathException unusable) {
            throw expected("a name that a file can have on this system and in its locale,", text);
        }
    }

    /** 7, 7.5 or 7:30. */
    private static Duration hours(String text) {
        if (text.matches("[0-9]{1,6}([.,][0-9]+)?")) {
            return Times.ofHours(Double.parseDouble(text.replace(',', '.')));
        }
        if (text.matches("[0-9]{1,6}(:[0-5][0-9]){1,2}")) {
            String[] parts = (text + ":0").split(":", -1);
            return Duration.ofHours(Long.parseLong(parts[0]))
                    .plusMinutes(Long.parseLong(parts[1]))
                    .plusSeconds(Long.parseLong(parts[2]));
        }
        throw expected("hours, such as 7.5 or 7:30,", text);
    }

    /** A comma is refused, since 2,000 is one number in English and another in Dutch. */
    private static double number(String text) {
        if (!text.matches("[-+]?([0-9]+\\.?[0-9]*|\\.[0-9]+)([eE][-+]?[0-9]+)?")
                || !Double.isFinite(Double.parseDouble(text))) {
            throw expected("a number, such as 2000 or 7.5,", text);
        }
        return Double.parseDouble(text);
    }

    private static long whole(String text, int mostDigits) {
        if (!text.matches("[-+]?[0-9]{1," + mostDigits + "}")) {
            throw expected("a whole number of at most " + mostDigits + " digits", text);
        }
        return Long.parseLong(text);
    }

    private static TypeConversionException expected(String what, String text) {
        return new TypeConversionException("expected " + what + " but found '" + text + "'");
    }
}
