/** What {@code Formats.read} gives: a model with its files and their problems, whatever the format. */
@NullMarked
package org.waterloop.formats.project;

import org.jspecify.annotations.NullMarked;
