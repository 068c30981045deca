/** Opening and saving, whatever the format: a save is read back and checked before it is offered. */
@NullMarked
package org.waterloop.formats.project;

import org.jspecify.annotations.NullMarked;
