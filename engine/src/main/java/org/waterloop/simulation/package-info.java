/** Runs a model through time, whole or step by step, and holds the results. Start at {@link org.waterloop.simulation.Simulation}. */
@NullMarked
package org.waterloop.simulation;

import org.jspecify.annotations.NullMarked;
