package org.waterloop.desktop.study;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.waterloop.model.ElementId;
import org.waterloop.model.Model;

/** What a study is asked, at the moment of Run. It is immutable. */
public final class Request {
    private final Model model;
    private final Set<ElementId> selected;
    private final Map<String, Object> values;

    Request(Model model, Set<ElementId> selected, Map<String, Object> values) {
        this.model = model;
        this.selected = selected;
        this.values = Map.copyOf(values);
    }

    public Model model() {
        return model;
    }

    /** In the order in which they were chosen. */
    public Set<ElementId> selected() {
        return selected;
    }

    /** In the model's own units, which are SI, unless the setting names its unit. */
    public <V> V get(Setting<V> setting) {
        return find(setting).orElseThrow();
    }

    /** Empty for an optional setting that was left empty. */
    public <V> Optional<V> find(Setting<V> setting) {
        return Optional.ofNullable(values.get(setting.key())).map(setting.type().javaType()::cast);
    }

    <V> Request with(Setting<V> setting, V value) {
        Map<String, Object> changed = new HashMap<>(values);
        changed.put(setting.key(), value);
        return new Request(model, selected, changed);
    }
}
