/** Running the model. */
@NullMarked
package org.waterloop.desktop.calculate;

import org.jspecify.annotations.NullMarked;
