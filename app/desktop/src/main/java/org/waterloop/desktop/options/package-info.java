/** Forms for the options of a model. */
@NullMarked
package org.waterloop.desktop.options;

import org.jspecify.annotations.NullMarked;
