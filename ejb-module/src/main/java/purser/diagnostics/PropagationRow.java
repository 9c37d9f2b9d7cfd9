package purser.diagnostics;

import org.jspecify.annotations.Nullable;

/**
 * What a probe saw when called inside a transaction and outside one: joined, new, none or error.
 *
 * @param error the simple name of the exception, if either call was refused
 * @param survivesCallerRollback whether the probe's row was still there after its caller rolled back
 * @param callerResumed whether the caller had its own transaction again after the call
 */
public record PropagationRow(
        String setting,
        String withCaller,
        String withoutCaller,
        String standardWithCaller,
        String standardWithoutCaller,
        @Nullable String error,
        boolean survivesCallerRollback,
        boolean callerResumed) {}
