/** Makes new projects from the open one: a selection extracted, or another project merged with it. */
@NullMarked
package org.waterloop.desktop.networks;

import org.jspecify.annotations.NullMarked;
