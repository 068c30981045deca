package org.waterloop.study.calibration;

import org.jspecify.annotations.Nullable;
import org.waterloop.model.Message;

/**
 * What the measurements tell of the factor of one group.
 *
 * @param low one end of the 95 % interval; like the other, NaN at a bound and for a factor that is left alone
 * @param partner the group that can most easily take this one's place, if that is worth knowing
 * @param correlation with the partner; NaN without one
 */
public record Estimate(
        Group group,
        double factor,
        double low,
        double high,
        Standing standing,
        @Nullable Group partner,
        double correlation) {

    /** How well a factor is known. */
    public enum Standing {
        DETERMINED,
        /** The measurements ask for more than the bounds allow, which mostly means that something else is wrong. */
        AT_BOUND,
        /** The measurements need a change, but hardly say how large, or how it is shared with other groups. */
        POORLY_DETERMINED,
        /** Other groups can take its place and the measurements need no change, so it is left alone. */
        NOT_SEPARABLE,
        /** No measurement feels it enough, so it is left alone. */
        NOT_FELT;

        public Message inWords() {
            return switch (this) {
                case DETERMINED -> Message.of("determined");
                case AT_BOUND -> Message.of("at a bound");
                case POORLY_DETERMINED -> Message.of("poorly determined");
                case NOT_SEPARABLE -> Message.of("not separable");
                case NOT_FELT -> Message.of("not felt");
            };
        }

        public boolean isLeftAlone() {
            return this == NOT_SEPARABLE || this == NOT_FELT;
        }
    }
}
