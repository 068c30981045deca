/** Edit > Backgrounds and Cell Grid: what lies under the network, and finding places by their cell. */
@NullMarked
package org.waterloop.desktop.backgrounds;

import org.jspecify.annotations.NullMarked;
