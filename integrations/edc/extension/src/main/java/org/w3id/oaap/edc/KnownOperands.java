package org.w3id.oaap.edc;

import java.util.Set;
import java.util.function.Predicate;
import org.eclipse.edc.policy.engine.spi.DynamicAtomicConstraintRuleFunction;
import org.eclipse.edc.policy.engine.spi.PolicyContext;
import org.eclipse.edc.policy.engine.spi.PolicyEngine;
import org.eclipse.edc.policy.engine.spi.RuleBindingRegistry;
import org.eclipse.edc.policy.model.Duty;
import org.eclipse.edc.policy.model.Operator;
import org.eclipse.edc.policy.model.Permission;
import org.eclipse.edc.policy.model.Prohibition;
import org.eclipse.edc.policy.model.Rule;

/**
 * Lets the service's operands pass EDC's policy validation, which wants a scope and a function for
 * each. They get a scope that EDC never evaluates, since the service decides a policy as a whole.
 */
record KnownOperands<R extends Rule>(Predicate<String> isOurs)
    implements DynamicAtomicConstraintRuleFunction<R, KnownOperands.ServiceContext> {

  /** The context of that scope. Nothing implements it. */
  interface ServiceContext extends PolicyContext {}

  static void register(Predicate<String> isOurs, PolicyEngine engine, RuleBindingRegistry scopes) {
    scopes.dynamicBind(operand -> isOurs.test(operand) ? Set.of("oaap.") : Set.of());
    engine.registerFunction(ServiceContext.class, Permission.class, new KnownOperands<>(isOurs));
    engine.registerFunction(ServiceContext.class, Prohibition.class, new KnownOperands<>(isOurs));
    engine.registerFunction(ServiceContext.class, Duty.class, new KnownOperands<>(isOurs));
  }

  @Override
  public boolean canHandle(Object operand) {
    return isOurs.test(operand.toString());
  }

  @Override
  public boolean evaluate(Object left, Operator operator, Object right, R rule, ServiceContext in) {
    throw new IllegalStateException("The service decides " + left);
  }
}
