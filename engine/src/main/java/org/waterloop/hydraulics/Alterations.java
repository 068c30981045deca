package org.waterloop.hydraulics;

import java.util.Collections;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import org.waterloop.model.Link;
import org.waterloop.model.NewValue;
import org.waterloop.model.Schedule;
import org.waterloop.model.Table;

/** The links whose size, roughness or power situations change, each as it is from some second on. It is immutable. */
final class Alterations {
    private final Map<Integer, NavigableMap<Long, Link>> courses = new TreeMap<>();

    Alterations(Network network, Schedule schedule) {
        for (Schedule.Entry entry : schedule.entries()) {
            for (NewValue value : entry.situation().values()) {
                if (value.kind().targets(Table.LINKS)) {
                    int link = network.linkIndex(value.target());
                    Link before = at(link, entry.time(), network.link(link));
                    Link after = value.alter(before);
                    if (!after.equals(before)) {
                        courses.computeIfAbsent(link, unused -> new TreeMap<>()).put(entry.time(), after);
                    }
                }
            }
        }
    }

    Set<Integer> links() {
        return Collections.unmodifiableSet(courses.keySet());
    }

    Link at(int link, long time, Link original) {
        NavigableMap<Long, Link> course = courses.isEmpty() ? null : courses.get(link);
        Map.Entry<Long, Link> latest = course == null ? null : course.floorEntry(time);
        return latest == null ? original : latest.getValue();
    }
}
