package org.w3id.oaap.edc;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.Clock;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.eclipse.edc.connector.controlplane.asset.spi.index.AssetIndex;
import org.eclipse.edc.connector.controlplane.contract.spi.types.agreement.ContractAgreement;
import org.eclipse.edc.participant.spi.ParticipantAgent;
import org.eclipse.edc.policy.model.Action;
import org.eclipse.edc.policy.model.AndConstraint;
import org.eclipse.edc.policy.model.AtomicConstraint;
import org.eclipse.edc.policy.model.Constraint;
import org.eclipse.edc.policy.model.MultiplicityConstraint;
import org.eclipse.edc.policy.model.Permission;
import org.eclipse.edc.policy.model.Policy;
import org.eclipse.edc.policy.model.Rule;

/** Asks the service about the constraints that are its to decide, when a transfer is requested. */
final class Transfers {
  static final String AXES = "http://w3id.org/odrl/spatial-axis#";

  private final Service service;
  private final Predicate<String> isOurs;
  private final AssetIndex assets;
  private final Clock clock;

  Transfers(Service service, Predicate<String> isOurs, AssetIndex assets, Clock clock) {
    this.service = service;
    this.isOurs = isOurs;
    this.assets = assets;
    this.clock = clock;
  }

  /** Refuses unless one of the agreement's actions is permitted by it and by its offer. */
  void check(ParticipantAgent agent, ContractAgreement agreement, Optional<Policy> offer) {
    var policies = Stream.concat(Stream.of(agreement.getPolicy()), offer.stream()).toList();
    var operands = policies.stream()
        .flatMap(one ->
            Stream.concat(one.getPermissions().stream(), one.getProhibitions().stream()))
        .flatMap(Transfers::operands).filter(isOurs).distinct().toList();
    if (operands.isEmpty()) {
      return;
    }
    var values = new HashMap<String, Object>();
    operands.forEach(operand -> valueOf(operand, agent, agreement.getAssetId())
        .ifPresent(value -> values.put(operand, value)));
    var questions = new ArrayList<Map<String, Object>>();
    for (var action : actions(agreement.getPolicy())) {
      for (var policy : policies) {
        var context = new HashMap<>(values);
        context.put("policy", Odrl.policy(ourPart(policy), "Agreement"));
        questions.add(Map.of("action", Map.of("name", action), "context", context));
      }
    }
    var reply = service.post("/access/v1/evaluations", Map.of(
        "subject", Map.of("type", "participant", "id", Odrl.participant(agent.getIdentity())),
        "resource", Map.of("type", "asset", "id", Odrl.asset(agreement.getAssetId())),
        "evaluations", questions));
    var answers = new ArrayList<JsonNode>();
    reply.path("evaluations").forEach(answers::add);
    if (answers.isEmpty() || answers.size() != questions.size()
        || !answers.stream().allMatch(answer -> answer.path("decision").isBoolean())) {
      throw service.unexpected(reply);
    }
    Predicate<JsonNode> permits = answer -> answer.path("decision").asBoolean();
    for (int first = 0; first < answers.size(); first += policies.size()) {
      if (answers.subList(first, first + policies.size()).stream().allMatch(permits)) {
        return;
      }
    }
    var denial = answers.stream().filter(permits.negate()).findFirst().orElseThrow();
    var error = denial.findPath("message").asText("The use is not permitted.");
    throw new Refusal(denial.path("context").path("cause").asText(error));
  }

  /** From the provider's clock, its asset, or the consumer's verified identity. */
  private Optional<Object> valueOf(String operand, ParticipantAgent agent, String assetId) {
    if (operand.equals(Odrl.ODRL + "dateTime")) {
      return Optional.of(clock.instant().toString());
    }
    var found = Optional.ofNullable(assets.findById(assetId))
        .map(asset -> asset.getPropertyOrPrivate(operand));
    if (!operand.startsWith(AXES)) {
      found = found.or(() -> Stream.of(operand, operand.replaceAll(".*[/#]", ""))
          .flatMap(key -> Stream.of(agent.getAttributes().get(key), agent.getClaims().get(key)))
          .filter(Objects::nonNull).findFirst());
    }
    return found.map(Odrl::value).map(Transfers::plain);
  }

  private static Object plain(Object value) {
    if (value instanceof List<?> list) {
      return list.size() == 1 ? plain(list.get(0)) : list.stream().map(Transfers::plain).toList();
    }
    return value instanceof Map<?, ?> link ? link.get("@id") : value;
  }

  private static List<String> actions(Policy policy) {
    return policy.getPermissions().stream().map(Rule::getAction).filter(Objects::nonNull)
        .map(Action::getType).distinct().toList();
  }

  /** The policy without its duties, and without the constraints that EDC's functions decide. */
  private Policy ourPart(Policy policy) {
    var part = Policy.Builder.newInstance();
    for (var permission : policy.getPermissions()) {
      part.permission(Permission.Builder.newInstance()
          .action(permission.getAction())
          .constraints(permission.getConstraints().stream().flatMap(Transfers::conjuncts)
              .filter(constraint -> operands(constraint).anyMatch(isOurs)).toList())
          .build());
    }
    policy.getProhibitions().stream()
        .filter(prohibition -> operands(prohibition).anyMatch(isOurs))
        .forEach(part::prohibition);
    return part.build();
  }

  private static Stream<Constraint> conjuncts(Constraint constraint) {
    return constraint instanceof AndConstraint all
        ? all.getConstraints().stream().flatMap(Transfers::conjuncts)
        : Stream.of(constraint);
  }

  private static Stream<String> operands(Rule rule) {
    var refinement = Optional.ofNullable(rule.getAction()).map(Action::getConstraint).stream();
    return Stream.concat(rule.getConstraints().stream(), refinement).flatMap(Transfers::operands);
  }

  private static Stream<String> operands(Constraint constraint) {
    return constraint instanceof MultiplicityConstraint logic
        ? logic.getConstraints().stream().flatMap(Transfers::operands)
        : Stream.of(Odrl.operand((AtomicConstraint) constraint));
  }
}
