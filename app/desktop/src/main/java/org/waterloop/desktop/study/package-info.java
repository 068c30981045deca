/**
 * The frame that every study uses: a command in the Studies menu, and a tab with a form, Run, a verdict, tables and colours on
 * the map. A study plugs in with a {@link org.waterloop.desktop.study.Study} and one line in the main window:
 *
 * <pre>{@code
 * static final Setting<Double> FLOW = Setting.of("fire.flow", ValueType.Decimal.positive(Dimension.FLOW), 30 / 3600.0);
 *
 * public String key() { return "fire"; } // the messages fire.title and fire.empty
 * public List<Setting<?>> settings() { return List.of(FLOW); }
 * public Function<Progress, Answer> plan(Request request) {
 *     return progress -> calculate(request.model(), request.get(FLOW), Cases.onAllCores(progress));
 * }
 * public Findings present(Answer answer) {
 *     return Findings.of(Findings.Tone.GOOD, verdict, ResultTable.of(title, columns, answer.rows())
 *             .about(row -> List.of(ElementId.node(row.node())))
 *             .colouring(Overlay.ofNodes(Shading.ofValues(heading, flows, Ramp.NODES, ColourCoding.wording()))));
 * }
 *
 * StudyTab<Answer> tab = studies.add(210, new FireStudy());
 * }</pre>
 *
 * The tab takes a view beside its table and commands of the study's own. Tests drive a {@link
 * org.waterloop.desktop.study.StudyModel}, which needs no window.
 */
@NullMarked
package org.waterloop.desktop.study;

import org.jspecify.annotations.NullMarked;
