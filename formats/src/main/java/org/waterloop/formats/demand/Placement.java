package org.waterloop.formats.demand;

import org.waterloop.model.Demand;
import org.waterloop.model.Message;
import org.waterloop.model.Problem;

/** What became of one row of a file of demand points. */
public sealed interface Placement {
    Problem.Place place();

    /** The distance is in the map's units, and NaN for a row that named its junction. */
    record Placed(@Override Problem.Place place, String junction, Demand demand, double distance)
            implements Placement {}

    /** A row that is left out. */
    record Refused(@Override Problem.Place place, Message reason) implements Placement {
        public Problem problem() {
            return Problem.error("{0}", reason).at(place);
        }
    }
}
