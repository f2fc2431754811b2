/**
 * The notes to the financial statements (ASC 326-20-50) and the regulators' forms, in cents that
 * add up. A {@link io.rollcast.engine.disclosure.Statement} joins a run's loans to a {@link
 * io.rollcast.engine.disclosure.LedgerReading}, and the tables are read from it.
 *
 * <p>Uses book, severity and reserve, and measures no allowance.
 */
@NullMarked
package io.rollcast.engine.disclosure;

import org.jspecify.annotations.NullMarked;
