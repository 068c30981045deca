package org.waterloop.cli;

import java.time.Duration;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Reads a time in hours: 7, 7.5 or 7:30. */
final class Hours implements ITypeConverter<Duration> {
    @Override
    public Duration convert(String text) {
        if (text.matches("[0-9]{1,6}([.,][0-9]+)?")) {
            return Duration.ofSeconds(Math.round(3600 * Double.parseDouble(text.replace(',', '.'))));
        }
        if (text.matches("[0-9]{1,6}(:[0-5][0-9]){1,2}")) {
            String[] parts = (text + ":0").split(":", -1);
            return Duration.ofHours(Long.parseLong(parts[0]))
                    .plusMinutes(Long.parseLong(parts[1]))
                    .plusSeconds(Long.parseLong(parts[2]));
        }
        throw new TypeConversionException("expected hours, such as 7.5 or 7:30, but found '" + text + "'");
    }
}
