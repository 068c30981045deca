/**
 * One steady state of a network, by the global gradient algorithm. Nodes and links are counted here as the compiled
 * {@link org.waterloop.hydraulics.Network} numbers them, not in the order of the model.
 */
@NullMarked
package org.waterloop.hydraulics;

import org.jspecify.annotations.NullMarked;
