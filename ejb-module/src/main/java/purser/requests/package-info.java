/** Runs a facade call from outside any transaction: tried again when it loses a race, and at most once for each key. */
@NullMarked
package purser.requests;

import org.jspecify.annotations.NullMarked;
