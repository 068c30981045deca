package org.waterloop.formats.tdhnet.sets;

import java.time.Duration;
import org.jspecify.annotations.Nullable;
import org.waterloop.formats.tdhnet.file.DataLine;
import org.waterloop.formats.text.Numbers;
import org.waterloop.formats.text.TimeWords;
import org.waterloop.model.Limits;
import org.waterloop.model.Message;
import org.waterloop.model.Times;

/** Times, which a file gives in hours. */
final class Hours {
    private Hours() {}

    static double of(@Nullable Duration time, double ifNone) {
        return time == null ? ifNone : Times.hours(time);
    }

    /** Null for a negative time, and for one that cannot be read. It may also be written as 1:30. */
    static @Nullable Duration read(DataLine line, int index) {
        String text = line.text(index);
        if (text.isEmpty() || Numbers.parse(text) < 0) {
            return text.isEmpty() ? Duration.ZERO : null;
        }
        Duration time = TimeWords.parse(text, "");
        if (time == null || time.compareTo(Limits.DURATION) > 0) {
            line.expected(index, Message.of("a time in hours"));
            return null;
        }
        return time;
    }

    /** Null for 0, which leaves a step open. */
    static @Nullable Duration step(DataLine line, int index) {
        Duration step = read(line, index);
        return step == null || step.isZero() ? null : step;
    }
}
