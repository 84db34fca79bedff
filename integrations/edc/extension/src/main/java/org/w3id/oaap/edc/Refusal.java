package org.w3id.oaap.edc;

/** A no, with a reason that the consumer may read. */
final class Refusal extends RuntimeException {
  Refusal(String reason) {
    super(reason);
  }
}
