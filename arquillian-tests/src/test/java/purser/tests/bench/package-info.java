/** The benchmark. It reports ratios from alternating runs, and fails only on a failed request or an unsound ledger. */
@NullMarked
package purser.tests.bench;

import org.jspecify.annotations.NullMarked;
