package org.w3id.oaap.edc;

import java.time.Clock;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.eclipse.edc.connector.controlplane.asset.spi.index.AssetIndex;
import org.eclipse.edc.connector.controlplane.contract.spi.types.agreement.ContractAgreement;
import org.eclipse.edc.connector.controlplane.contract.spi.validation.ContractValidationService;
import org.eclipse.edc.connector.controlplane.contract.spi.validation.ValidatableConsumerOffer;
import org.eclipse.edc.connector.controlplane.contract.spi.validation.ValidatedConsumerOffer;
import org.eclipse.edc.participant.spi.ParticipantAgent;
import org.eclipse.edc.policy.engine.spi.PolicyContext;
import org.eclipse.edc.policy.engine.spi.PolicyEngine;
import org.eclipse.edc.policy.engine.spi.RuleBindingRegistry;
import org.eclipse.edc.policy.model.Policy;
import org.eclipse.edc.runtime.metamodel.annotation.Extension;
import org.eclipse.edc.runtime.metamodel.annotation.Inject;
import org.eclipse.edc.runtime.metamodel.annotation.Provides;
import org.eclipse.edc.runtime.metamodel.annotation.Setting;
import org.eclipse.edc.spi.result.Result;
import org.eclipse.edc.spi.system.ServiceExtension;
import org.eclipse.edc.spi.system.ServiceExtensionContext;
import org.eclipse.edc.spi.types.TypeManager;

/** Adds the service's answers to EDC's validation of a contract request and of a transfer. */
@Extension("OAAP: the service's answers")
@Provides(ContractValidationService.class)
public class OaapExtension implements ServiceExtension {
  @Setting(key = "oaap.service.url", description = "Where oaap serve listens")
  private String url;

  @Setting(key = "oaap.service.token", description = "Its bearer token", required = false)
  private String token;

  @Setting(key = "oaap.service.timeout", defaultValue = "5000",
      description = "How long to wait for its answer, in milliseconds")
  private long timeout;

  @Setting(key = "oaap.operands", required = false,
      description = "The IRIs of the operands that it decides beside the axes, with commas")
  private String operands;

  @Setting(key = "oaap.actions", required = false,
      description = "The IRIs of the actions that policies may have beside use, with commas")
  private String actions;

  @Inject private ContractValidationService stock;
  @Inject private PolicyEngine engine;
  @Inject private RuleBindingRegistry bindings;
  @Inject private AssetIndex assets;
  @Inject private TypeManager types;
  @Inject private Clock clock;

  private Negotiations negotiations;
  private Transfers transfers;

  @Override
  public void initialize(ServiceExtensionContext context) {
    var listed = Set.copyOf(iris(operands));
    Predicate<String> isOurs = one -> one.startsWith(Transfers.AXES) || listed.contains(one);
    var service = new Service(url, token, timeout, context.getMonitor());
    negotiations = new Negotiations(service, types);
    transfers = new Transfers(service, isOurs, assets, clock);

    KnownOperands.register(isOurs, engine, bindings);
    // EDC skips a rule whose action is not in the scope at hand, with all its constraints.
    iris(actions).forEach(action -> bindings.bind(action, PolicyEngine.ALL_SCOPES));
    engine.registerPreValidator(PolicyContext.class, this::offerHolds);

    var type = ContractValidationService.class;
    var withRequests = Wrapper.replacing(type, stock, "validateInitialOffer",
        given -> checkRequest((ParticipantAgent) given[0], (ValidatableConsumerOffer) given[1]));
    context.registerService(type, Wrapper.replacing(type, withRequests, "validateAgreement",
        given -> checkTransfer((ParticipantAgent) given[0], (ContractAgreement) given[1])));
  }

  private Result<ValidatedConsumerOffer> checkRequest(
      ParticipantAgent agent, ValidatableConsumerOffer offer) {
    var requested = Exchange.REQUESTED.get();
    if (requested == null) {
      return Result.failure("The request's own policy did not reach the provider's validation.");
    }
    try {
      return stock.validateInitialOffer(agent, offer)
          .map(validated -> negotiations.narrowed(validated, requested));
    } catch (Refusal refusal) {
      return Result.failure(refusal.getMessage());
    }
  }

  private Result<ContractAgreement> checkTransfer(
      ParticipantAgent agent, ContractAgreement agreement) {
    try {
      return stock.validateAgreement(agent, agreement).onSuccess(valid ->
          transfers.check(agent, agreement, negotiations.offerBehind(agreement.getPolicy())));
    } catch (Refusal refusal) {
      Exchange.REFUSAL.set(refusal.getMessage());
      return Result.failure(refusal.getMessage());
    }
  }

  /**
   * Wherever EDC evaluates a consumer's terms, it evaluates their offer too. Otherwise a consumer
   * could escape EDC's functions by asking for a narrower action, which is in no scope.
   */
  private boolean offerHolds(Policy terms, PolicyContext context) {
    return negotiations.offerBehind(terms)
        .map(offer -> engine.evaluate(offer, context)
            .onFailure(failure -> context.reportProblem(failure.getFailureDetail())).succeeded())
        .orElse(true);
  }

  private static List<String> iris(String setting) {
    return setting == null ? List.of()
        : Arrays.stream(setting.split("[,\\s]+")).filter(one -> !one.isEmpty()).toList();
  }
}
