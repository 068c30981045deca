package org.waterloop.formats.tdhnet.file;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.waterloop.model.Junction;
import org.waterloop.model.Link;
import org.waterloop.model.Model;
import org.waterloop.model.Pump;
import org.waterloop.model.Tank;
import org.waterloop.model.Valve;

/** Translates between the names of a model and the keys of a TdhNet file, where pumps, valves and tanks have their own. */
public final class Keys {
    /** Ends the name of a fixed grade node that has the key of a junction. */
    public static final String FIXED = "~fgn";

    private final Model model;
    private final List<Carrier> carriers;
    private final Map<String, Carrier> byLink = new HashMap<>();
    private final Map<String, Carrier> byPipe = new HashMap<>();
    private final Map<String, String> deviceKeys = new HashMap<>();
    private final Map<String, Pump> pumps = new HashMap<>();
    private final Map<String, Valve> valves = new HashMap<>();
    private final Map<String, String> tankKeys = new HashMap<>();
    private final Map<String, String> tankNodes = new HashMap<>();

    private Keys(Model model, List<DataLine> tanks) {
        this.model = model;
        carriers = Carrier.allOf(model);
        for (Carrier carrier : carriers) {
            byPipe.put(carrier.id(), carrier);
            carrier.links().forEach(link -> byLink.put(link.id(), carrier));
            Optional.ofNullable(carrier.pump())
                    .ifPresent(pump -> pumps.put(keyFor(pump, Carrier.AT_PUMP, model), pump));
            Optional.ofNullable(carrier.valve())
                    .ifPresent(valve -> valves.put(keyFor(valve, Carrier.AT_VALVE, model), valve));
        }
        for (DataLine tank : tanks) {
            String key = tank.text(0);
            boolean free = !(model.nodes().find(key).orElse(null) instanceof Tank);
            if (free && tankNodes.putIfAbsent(key, fixedNode(tank.text(1))) == null) {
                tankKeys.putIfAbsent(fixedNode(tank.text(1)), key);
            }
        }
    }

    /** A link has the ending only because a link of another kind has its name. */
    private String keyFor(Link device, String ending, Model model) {
        String id = device.id();
        String stem = id.endsWith(ending) ? id.substring(0, id.length() - ending.length()) : id;
        boolean taken = Objects.requireNonNull(byLink.get(id)).pipe() != null
                && model.links()
                        .find(stem)
                        .filter(other -> !device.getClass().isInstance(other))
                        .isPresent();
        deviceKeys.put(id, taken ? stem : id);
        return taken ? stem : id;
    }

    /** For a model that has no TdhNet file: each tank goes by the name of its node. */
    public static Keys of(Model model) {
        return new Keys(model, List.of());
    }

    /** Tanks keep the keys that the file gives them. */
    public static Keys of(Model model, DataFile file) {
        return new Keys(model, file.networkRecords(Heading.TANKS));
    }

    public List<Carrier> carriers() {
        return carriers;
    }

    /** The links that stand for a Pipe ID. */
    public Optional<Carrier> pipe(String key) {
        return Optional.ofNullable(byPipe.get(key));
    }

    public Optional<Pump> pump(String key) {
        return Optional.ofNullable(pumps.get(key));
    }

    public Optional<Valve> valve(String key) {
        return Optional.ofNullable(valves.get(key));
    }

    /** The name of the fixed grade node with this key. */
    public String fixedNode(String key) {
        return model.nodes().has(key + FIXED) ? key + FIXED : key;
    }

    public String nodeKey(String node) {
        String stem = node.endsWith(FIXED) ? node.substring(0, node.length() - FIXED.length()) : node;
        return model.nodes().find(stem).orElse(null) instanceof Junction
                        && !(model.nodes().find(node).orElse(null) instanceof Junction)
                ? stem
                : node;
    }

    /** The name of the node that has this Tank ID. */
    public String tankNode(String key) {
        return tankNodes.getOrDefault(key, key);
    }

    /** The file's pipe of which a link is a part; a hydrant has none. */
    public Optional<Carrier> carrierOf(String link) {
        return Optional.ofNullable(byLink.get(link));
    }

    /** The Pump ID, PRV ID or Pipe ID of a link. */
    public String linkKey(String link) {
        return deviceKeys.getOrDefault(link, link);
    }

    public String tankKey(String node) {
        return tankKeys.getOrDefault(node, node);
    }
}
