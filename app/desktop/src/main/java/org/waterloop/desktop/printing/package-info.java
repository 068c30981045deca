/** Print, Print Preview, Print Setup, Export and Copy, for whichever view is in use. */
@NullMarked
package org.waterloop.desktop.printing;

import org.jspecify.annotations.NullMarked;
