package org.waterloop.formats.tdhnet.file;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.waterloop.model.Junction;
import org.waterloop.model.Link;
import org.waterloop.model.Model;
import org.waterloop.model.Node;
import org.waterloop.model.Pipe;
import org.waterloop.model.Pump;
import org.waterloop.model.Valve;
import org.waterloop.model.ValveType;

/**
 * One pipe of a TdhNet file, as the links that stand for it in a model. A pump comes first, then a valve and then the pipe; a
 * relief valve comes last. The junctions between them are named after the pipe.
 *
 * @param pipe null for a pump or valve on its own, which the file gives a pipe without friction
 */
public record Carrier(
        String id,
        String from,
        String to,
        @Nullable Pipe pipe,
        @Nullable Pump pump,
        @Nullable Valve valve) {
    /** Ends the name of the junction at a pump, and that of a pump whose own name is taken. */
    public static final String AT_PUMP = "~pump";

    public static final String AT_VALVE = "~valve";

    /** Those of all links but hydrants, in the order of the model. */
    static List<Carrier> allOf(Model model) {
        Map<String, List<Link>> joints = joints(model);
        Map<String, Carrier> joined = new HashMap<>();
        for (Link link : model.links()) {
            if (link instanceof Pipe pipe) {
                Carrier carrier = around(pipe, joints);
                carrier.links().forEach(member -> joined.put(member.id(), carrier));
            }
        }
        List<Carrier> carriers = new ArrayList<>();
        for (Link link : model.links()) {
            Carrier carrier = joined.get(link.id());
            if (carrier != null && link instanceof Pipe) {
                carriers.add(carrier);
            } else if (carrier == null && link instanceof Pump pump) {
                carriers.add(new Carrier(link.id(), link.from(), link.to(), null, pump, null));
            } else if (carrier == null && link instanceof Valve valve) {
                carriers.add(new Carrier(link.id(), link.from(), link.to(), null, null, valve));
            }
        }
        return carriers;
    }

    /** The junctions that do nothing but join two links, with those links. */
    private static Map<String, List<Link>> joints(Model model) {
        Map<String, List<Link>> joints = new HashMap<>();
        for (Node node : model.nodes()) {
            if ((node.id().endsWith(AT_PUMP) || node.id().endsWith(AT_VALVE))
                    && node instanceof Junction junction
                    && junction.demands().isEmpty()
                    && junction.emitter() == 0) {
                joints.put(node.id(), new ArrayList<>());
            }
        }
        for (Link link : model.links()) {
            Stream.of(link.from(), link.to())
                    .map(joints::get)
                    .filter(Objects::nonNull)
                    .forEach(links -> links.add(link));
        }
        joints.values().removeIf(links -> links.size() != 2);
        return joints;
    }

    private static Carrier around(Pipe pipe, Map<String, List<Link>> joints) {
        String atPump = pipe.id() + AT_PUMP;
        String atValve = pipe.id() + AT_VALVE;
        String from = pipe.from();
        String to = pipe.to();
        Valve valve = null;
        Pump pump = null;
        for (Link link : joints.getOrDefault(atValve, List.of())) {
            if (link instanceof Valve found
                    && found.type() == ValveType.PSV
                    && link.from().equals(atValve)
                    && to.equals(atValve)) {
                valve = found;
                to = link.to();
            } else if (link instanceof Valve found
                    && found.type() != ValveType.PSV
                    && link.to().equals(atValve)
                    && from.equals(atValve)) {
                valve = found;
                from = link.from();
            }
        }
        for (Link link : joints.getOrDefault(atPump, List.of())) {
            if (link instanceof Pump found && link.to().equals(atPump) && from.equals(atPump)) {
                pump = found;
                from = link.from();
            }
        }
        return new Carrier(pipe.id(), from, to, pipe, pump, valve);
    }

    public List<Link> links() {
        return Stream.<Link>of(pump, pipe, valve).filter(Objects::nonNull).toList();
    }

    /** The link that is opened and closed with the file's pipe: its pump, or else the pipe, or else its valve. */
    public Link switched() {
        return links().get(0);
    }

    /** The junctions that the file does not list. */
    public List<String> joints() {
        return pipe == null
                ? List.of()
                : Stream.of(pump == null ? null : id + AT_PUMP, valve == null ? null : id + AT_VALVE)
                        .filter(Objects::nonNull)
                        .toList();
    }
}
