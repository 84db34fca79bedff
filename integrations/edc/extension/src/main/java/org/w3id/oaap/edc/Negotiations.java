package org.w3id.oaap.edc;

import java.util.Map;
import java.util.Optional;
import org.eclipse.edc.connector.controlplane.contract.spi.types.offer.ContractOffer;
import org.eclipse.edc.connector.controlplane.contract.spi.validation.ValidatedConsumerOffer;
import org.eclipse.edc.policy.model.Policy;
import org.eclipse.edc.policy.model.PolicyType;
import org.eclipse.edc.spi.types.TypeManager;

/** Puts the terms of a Covered request in place of the offer's, and refuses any other request. */
final class Negotiations {
  /** Where an agreement keeps its offer. EDC stores such a property, and sends it to nobody. */
  private static final String OFFER = "urn:oaap-rules:offer";

  private final Service service;
  private final TypeManager types;

  Negotiations(Service service, TypeManager types) {
    this.service = service;
    this.types = types;
  }

  /** The request's terms. EDC has checked the consumer's identity and access to the offer. */
  ValidatedConsumerOffer narrowed(ValidatedConsumerOffer validated, Policy requested) {
    var offer = validated.getOffer();
    var terms = Policy.Builder.newInstance()
        .type(PolicyType.OFFER)
        .permissions(requested.getPermissions())
        .prohibitions(requested.getProhibitions())
        .duties(requested.getObligations())
        .target(requested.getTarget())
        .assignee(validated.getConsumerIdentity())
        .extensibleProperty(OFFER, types.writeValueAsString(offer.getPolicy()))
        .build();
    var reply = service.post("/compare", Map.of(
        "offer", Odrl.policy(offer.getPolicy(), "Offer"),
        "request", Odrl.policy(terms, "Request")));
    if (!reply.path("fit").isTextual() || !reply.path("sentence").isTextual()) {
      throw service.unexpected(reply);
    }
    if (!reply.path("fit").asText().equals("Covered")) {
      throw new Refusal(reply.path("sentence").asText());
    }
    return new ValidatedConsumerOffer(validated.getConsumerIdentity(),
        ContractOffer.Builder.newInstance()
            .id(offer.getId())
            .assetId(offer.getAssetId())
            .policy(terms.withTarget(offer.getAssetId()))
            .build());
  }

  /** The offer behind terms that {@link #narrowed} gave. */
  Optional<Policy> offerBehind(Policy terms) {
    return Optional.ofNullable(terms.getExtensibleProperties().get(OFFER))
        .map(text -> types.readValue(text.toString(), Policy.class));
  }
}
