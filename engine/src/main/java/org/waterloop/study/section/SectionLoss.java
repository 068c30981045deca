package org.waterloop.study.section;

import java.util.Comparator;
import java.util.List;
import org.waterloop.model.IsolationValve;

/**
 * What the failures of one section cost its customers.
 *
 * @param connections within the section
 * @param connectionsElsewhere that go dry with it
 * @param holdsSource whether water enters within the section, so that valves alone cannot empty it
 * @param failures in a year
 * @param minutesIfValvesHold customer minutes lost in a year, were every valve to close
 * @param minutes the same, with the chance that valves fail
 */
public record SectionLoss(
        Section section,
        List<IsolationValve> border,
        List<IsolationValve> toClose,
        double connections,
        double connectionsElsewhere,
        boolean holdsSource,
        double failures,
        double minutesIfValvesHold,
        double minutes) {
    public static final Comparator<SectionLoss> WORST_FIRST =
            Comparator.comparingDouble(SectionLoss::minutes).reversed();

    public SectionLoss {
        border = List.copyOf(border);
        toClose = List.copyOf(toClose);
    }
}
