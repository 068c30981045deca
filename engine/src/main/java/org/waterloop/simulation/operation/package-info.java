/**
 * What acts on a network from outside as time passes: demands, tank levels, controls and rules. Times are whole seconds.
 *
 * <p>This is machinery, public for the packages above it. A user of the library needs only {@link
 * org.waterloop.simulation.operation.Timing} and {@link org.waterloop.simulation.operation.Switchboard}.
 */
@NullMarked
package org.waterloop.simulation.operation;

import org.jspecify.annotations.NullMarked;
