/** What acts on a network from outside as time passes: demands, tank levels, controls and rules. Times are whole seconds. */
@NullMarked
package org.waterloop.simulation.operation;

import org.jspecify.annotations.NullMarked;
