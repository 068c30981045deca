/** Opening, saving and leaving a project. */
@NullMarked
package org.waterloop.desktop.project;

import org.jspecify.annotations.NullMarked;
