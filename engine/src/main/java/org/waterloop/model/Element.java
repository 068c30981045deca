package org.waterloop.model;

/** Anything in a model that has a name. Names are unique within a {@link Table}, and letter case counts. */
public sealed interface Element
        permits Node,
                Link,
                Pattern,
                Factor,
                Growth,
                Curve,
                IsolationValve,
                NodeGroup,
                ControlSet,
                Station,
                ChangeSituation,
                Scenario {
    String id();

    Remarks remarks();

    /** Only this element changes; an edit that renames also follows the references to it. */
    Element withId(String id);

    Element withRemarks(Remarks remarks);
}
