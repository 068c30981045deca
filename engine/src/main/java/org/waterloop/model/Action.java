package org.waterloop.model;

/** What a control or a rule does. */
public sealed interface Action {
    ElementId target();

    /** Opening a pump also sets its speed to 1; an opened or closed valve stops regulating until it gets a setting. */
    record SetStatus(String link, LinkStatus status) implements Action {
        @Override
        public ElementId target() {
            return ElementId.link(link);
        }
    }

    /** A pump's speed, where 0 closes it, or a valve's setting, which makes it active. */
    record SetSetting(String link, double setting) implements Action {
        @Override
        public ElementId target() {
            return ElementId.link(link);
        }
    }

    /** The head of a reservoir, or of the water in a tank. */
    record SetHead(String node, double head) implements Action {
        @Override
        public ElementId target() {
            return ElementId.node(node);
        }
    }
}
