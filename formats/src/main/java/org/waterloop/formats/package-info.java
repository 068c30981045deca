/**
 * Models as files. Start at {@link org.waterloop.formats.Formats}, which opens and saves a {@link
 * org.waterloop.formats.project.Project} of ALEID, EPANET or TdhNet, and at {@link org.waterloop.formats.Copy}, which
 * writes a model in any of them.
 *
 * <p>For users are also {@code results} and {@code study} (what was calculated), {@code erd} and {@code ensemble} (many
 * water-quality cases), and {@code gis}, {@code demand}, {@code measured} and {@code exchange} (what is imported). The other
 * packages are machinery: they are public so that the parts of Waterloop can reach them.
 *
 * <p>Bad input, and a file that cannot be read or written, give a {@link org.waterloop.model.ProblemException} that names
 * the place and the cause. Values are in SI units, unless a class says that they are those of a file.
 */
@NullMarked
package org.waterloop.formats;

import org.jspecify.annotations.NullMarked;
