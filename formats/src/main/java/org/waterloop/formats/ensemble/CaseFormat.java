package org.waterloop.formats.ensemble;

/** The EPA's two ways to list cases. */
public enum CaseFormat {
    /** A line gives a case for each combination of its places. */
    TSG,
    /** A line is one case. */
    TSI
}
