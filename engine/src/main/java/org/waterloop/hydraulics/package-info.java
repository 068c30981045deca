/**
 * One steady state of a network, by the global gradient algorithm. Nodes and links are counted here as the compiled {@link
 * org.waterloop.hydraulics.Network} numbers them, not in the order of the model.
 *
 * <p>This is machinery, public for the packages above it. A user of the library needs only {@link
 * org.waterloop.hydraulics.LinkState} and {@link org.waterloop.hydraulics.Solution.Outcome}.
 */
@NullMarked
package org.waterloop.hydraulics;

import org.jspecify.annotations.NullMarked;
