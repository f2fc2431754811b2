/**
 * What is filed for a run: its memo, workbook and model cards, and the zip that holds them. Start
 * at {@link io.rollcast.allowance.evidence.EvidencePacks}.
 *
 * <p>Every figure is laid out once, as a Table, which the workbook, the memo and CSV then show.
 * Uses the other packages of its wing.
 */
@NullMarked
package io.rollcast.allowance.evidence;

import org.jspecify.annotations.NullMarked;
