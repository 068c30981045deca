package org.waterloop.workspace.query;

import java.time.Duration;
import java.util.Optional;
import org.waterloop.model.Units;

/**
 * What a query is asked of. All numbers are in the units of the first model.
 *
 * @param other the run whose tables are {@code other.nodes} and so on
 * @param time is {@code @time_s}
 * @param element is {@code @id}
 */
public record QueryScope(Dataset data, Optional<Dataset> other, Duration time, Optional<String> element) {

    public Units units() {
        return Units.of(data.model().options());
    }
}
