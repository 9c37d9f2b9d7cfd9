/** Who asked for what, and how it ended. Attempts and refusals outlive the caller's rollback; "done" commits with the work. */
@NullMarked
package purser.audit;

import org.jspecify.annotations.NullMarked;
