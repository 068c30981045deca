/** Questions and announcements in windows of their own. */
@NullMarked
package org.waterloop.desktop.dialog;

import org.jspecify.annotations.NullMarked;
