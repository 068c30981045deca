/** The editor of controls and rules. */
@NullMarked
package org.waterloop.desktop.controls;

import org.jspecify.annotations.NullMarked;
