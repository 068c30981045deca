/** Controls for one value of any type, which refuse a bad value with the reason. */
@NullMarked
package org.waterloop.desktop.editor;

import org.jspecify.annotations.NullMarked;
