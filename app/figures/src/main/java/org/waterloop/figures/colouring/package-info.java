/** What the colours of a map stand for: the chosen measures, their classes and the colour rules. */
@NullMarked
package org.waterloop.figures.colouring;

import org.jspecify.annotations.NullMarked;
