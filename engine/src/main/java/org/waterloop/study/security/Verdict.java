package org.waterloop.study.security;

/** How an outage stands to the rule, from worst to best. */
public enum Verdict {
    /** A cluster that falls under the rule gets less than its share. */
    FAIL,
    /** Some step had no solution, so nothing can be said. */
    UNSOLVED,
    /** The outage leaves users with less than the share, but only in clusters too small for the rule. */
    SMALL_CLUSTER,
    PASS
}
