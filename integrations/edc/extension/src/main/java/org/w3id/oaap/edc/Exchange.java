package org.w3id.oaap.edc;

import org.eclipse.edc.policy.model.Policy;

/**
 * What EDC does not pass between its protocol services and its validation, though one thread runs
 * both: the consumer's policy on the way in, and the reason for a refused transfer on the way out.
 */
final class Exchange {
  static final ThreadLocal<Policy> REQUESTED = new ThreadLocal<>();
  static final ThreadLocal<String> REFUSAL = new ThreadLocal<>();

  private Exchange() {}
}
