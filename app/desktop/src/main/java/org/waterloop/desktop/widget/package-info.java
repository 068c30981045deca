/** Small controls and the theme, which know nothing of networks. */
@NullMarked
package org.waterloop.desktop.widget;

import org.jspecify.annotations.NullMarked;
