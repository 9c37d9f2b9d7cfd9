/** The propagation and isolation tables, measured with the beans and descriptors that ship. */
@NullMarked
package purser.tests.diagnostics;

import org.jspecify.annotations.NullMarked;
