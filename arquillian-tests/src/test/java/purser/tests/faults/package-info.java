/** The slow suite, {@code mvn verify -Pfaults}: crashes, two nodes, two-phase commit, backups and the operator's set-ups. */
@NullMarked
package purser.tests.faults;

import org.jspecify.annotations.NullMarked;
