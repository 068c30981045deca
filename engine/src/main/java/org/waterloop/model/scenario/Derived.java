package org.waterloop.model.scenario;

import java.util.Locale;
import org.waterloop.model.Change;
import org.waterloop.model.ElementId;
import org.waterloop.model.Message;
import org.waterloop.model.Model;
import org.waterloop.model.Option;
import org.waterloop.model.Options;
import org.waterloop.model.Problem;
import org.waterloop.model.Remarks;
import org.waterloop.model.Scenario;
import org.waterloop.model.field.Field;
import org.waterloop.model.field.Fields;

/** Makes a scenario out of a model that was changed as a whole. */
public final class Derived {
    private Derived() {}

    /** The scenario that turns the base into the wanted model. Neither of the two holds scenarios. */
    public static Scenario scenario(String name, String description, Model base, Model wanted) {
        return Departures.follow(Scenario.of(name).withRemarks(Remarks.NONE.withNote(description)), base, base, wanted);
    }

    /** A value that was only rounded on its way through a file is no change. */
    public static double unrounded(double read, double present) {
        return Math.abs(read - present) <= 1e-10 * Math.abs(present) ? present : read;
    }

    /** Tells that a file lacks a change. */
    public static Problem leftOut(Change change) {
        return Problem.warning("left out: {0}", describe(change));
    }

    private static Message describe(Change change) {
        if (change instanceof Change.OfField set) {
            String label = Fields.withKey(set.field()).map(Field::label).orElse(set.field());
            return Message.of("{0}: {1}", set.element(), Message.of(label.toLowerCase(Locale.ROOT)));
        } else if (change instanceof Change.OfOption set) {
            return Message.of(
                    "the option {0}",
                    Message.of(Options.withKey(set.option()).map(Option::label).orElse(set.option())));
        } else if (change instanceof Change.OfVertices course) {
            return Message.of("the course of {0}", ElementId.link(course.link()));
        } else if (change instanceof Change.Put put) {
            return Message.of(
                    "the added or replaced {0}",
                    new ElementId(put.table(), put.element().id()));
        } else if (change instanceof Change.Removal removal) {
            return Message.of("the removal of {0}", removal.element());
        } else if (change instanceof Change.OfOrder order) {
            return Message.of(
                    "the place of each {0} in its list",
                    Message.of(order.table().noun()));
        }
        return change instanceof Change.OfControls
                ? Message.of("the scenario's own controls")
                : Message.of("the scenario's own rules");
    }
}
