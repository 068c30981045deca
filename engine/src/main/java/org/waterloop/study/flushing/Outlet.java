package org.waterloop.study.flushing;

import org.waterloop.hydraulics.law.Physics;
import org.waterloop.model.ElementId;
import org.waterloop.model.Message;
import org.waterloop.model.Problem;
import org.waterloop.model.ProblemException;

/** Where the flushing water leaves the network. */
public sealed interface Outlet {
    ElementId element();

    /** A hydrant link, wide open: it gives what its loss curve allows. */
    record OpenHydrant(String hydrant) implements Outlet {
        @Override
        public ElementId element() {
            return ElementId.link(hydrant);
        }
    }

    /** So many m³/s at a junction, on top of its demand. */
    record GivenFlow(String junction, double flow) implements Outlet {
        public GivenFlow {
            FlushPlan.requirePositive(flow, Message.of("the flushing flow"));
        }

        @Override
        public ElementId element() {
            return ElementId.node(junction);
        }
    }

    /**
     * A free opening at the ground level of a junction.
     *
     * @param coefficient the share of the flow that it would give without any loss
     */
    record Opening(String junction, double diameter, double coefficient) implements Outlet {
        /** For a standpipe whose own figure is unknown. */
        public static final double USUAL_COEFFICIENT = 0.6;

        public Opening {
            FlushPlan.requirePositive(diameter, Message.of("the diameter of the opening"));
            if (!(coefficient > 0 && coefficient <= 1)) {
                throw new ProblemException(Problem.error("the discharge coefficient must lie above 0 and not above 1"));
            }
        }

        @Override
        public ElementId element() {
            return ElementId.node(junction);
        }

        double pressureFor(double flow) {
            double velocity = flow / (coefficient * Physics.area(diameter));
            return velocity * velocity / (2 * Physics.GRAVITY);
        }
    }
}
