package org.waterloop.simulation.operation;

import org.waterloop.hydraulics.Hydraulics;

/** What an earlier run had at one time, in the numbering of the network that goes on from it. */
public interface Memory extends Hydraulics.Guess {
    /** A pump's speed, or what a valve worked to; NaN for a valve that was opened or closed. */
    double setting(int link);
}
