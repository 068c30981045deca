/**
 * Runs a model through time, whole or step by step, and holds the results. Start at {@link
 * org.waterloop.simulation.Simulation}.
 *
 * <p>Results name a node or link by its id, or by its <em>position</em> in the model's list. NaN means that there is no value.
 * {@code Columns}, {@code Recording}, {@code Replay} and {@code SnapshotCodec} serve those who read or write results files.
 * {@code Trial}, and the methods that give a {@code Network} or an {@code Operation}, are machinery for the studies.
 */
@NullMarked
package org.waterloop.simulation;

import org.jspecify.annotations.NullMarked;
