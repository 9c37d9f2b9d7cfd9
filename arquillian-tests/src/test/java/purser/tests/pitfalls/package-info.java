/**
 * Transaction pitfalls, each done wrong and then right; docs/pitfalls.md is the index. The beans here exist only in
 * tests. They carry their attributes as annotations, so that each mistake can be read in one place.
 */
@NullMarked
package purser.tests.pitfalls;

import org.jspecify.annotations.NullMarked;
