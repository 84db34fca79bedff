package org.w3id.oaap.edc;

import org.eclipse.edc.connector.controlplane.contract.spi.types.negotiation.ContractRequestMessage;
import org.eclipse.edc.connector.controlplane.services.spi.contractnegotiation.ContractNegotiationProtocolService;
import org.eclipse.edc.connector.controlplane.services.spi.transferprocess.TransferProcessProtocolService;
import org.eclipse.edc.connector.controlplane.transfer.spi.types.protocol.TransferRequestMessage;
import org.eclipse.edc.participantcontext.spi.types.ParticipantContext;
import org.eclipse.edc.runtime.metamodel.annotation.Extension;
import org.eclipse.edc.runtime.metamodel.annotation.Inject;
import org.eclipse.edc.runtime.metamodel.annotation.Provides;
import org.eclipse.edc.spi.iam.TokenRepresentation;
import org.eclipse.edc.spi.result.ServiceResult;
import org.eclipse.edc.spi.system.ServiceExtension;
import org.eclipse.edc.spi.system.ServiceExtensionContext;

/**
 * Fills the {@link Exchange} for each request of a consumer. It is apart from {@link OaapExtension}
 * because EDC builds these two services from the validation which that one replaces.
 */
@Extension("OAAP: the consumer's requests")
@Provides({ContractNegotiationProtocolService.class, TransferProcessProtocolService.class})
public class ProtocolExtension implements ServiceExtension {
  @Inject private ContractNegotiationProtocolService negotiations;
  @Inject private TransferProcessProtocolService transfers;

  @Override
  public void initialize(ServiceExtensionContext context) {
    context.registerService(ContractNegotiationProtocolService.class, Wrapper.replacing(
        ContractNegotiationProtocolService.class, negotiations, "notifyRequested",
        given -> contractRequested((ParticipantContext) given[0],
            (ContractRequestMessage) given[1], (TokenRepresentation) given[2])));
    context.registerService(TransferProcessProtocolService.class, Wrapper.replacing(
        TransferProcessProtocolService.class, transfers, "notifyRequested",
        given -> transferRequested((ParticipantContext) given[0],
            (TransferRequestMessage) given[1], (TokenRepresentation) given[2])));
  }

  private ServiceResult<?> contractRequested(
      ParticipantContext provider, ContractRequestMessage message, TokenRepresentation token) {
    Exchange.REQUESTED.set(message.getContractOffer().getPolicy());
    try {
      return negotiations.notifyRequested(provider, message, token);
    } finally {
      Exchange.REQUESTED.remove();
    }
  }

  private ServiceResult<?> transferRequested(
      ParticipantContext provider, TransferRequestMessage message, TokenRepresentation token) {
    Exchange.REFUSAL.remove();
    var result = transfers.notifyRequested(provider, message, token);
    var reason = Exchange.REFUSAL.get();
    return result.failed() && reason != null ? ServiceResult.conflict(reason) : result;
  }
}
