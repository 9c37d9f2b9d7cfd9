/**
 * Per-method isolation levels, descriptor checks, retries and traces for any EJB module. A module adopts them by
 * binding {@link purser.txpolicy.TransactionPolicy} as a default interceptor.
 */
@NullMarked
package purser.txpolicy;

import org.jspecify.annotations.NullMarked;
