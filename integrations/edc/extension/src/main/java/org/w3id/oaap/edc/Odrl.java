package org.w3id.oaap.edc;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.math.BigDecimal;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.eclipse.edc.policy.model.Action;
import org.eclipse.edc.policy.model.AndConstraint;
import org.eclipse.edc.policy.model.AtomicConstraint;
import org.eclipse.edc.policy.model.Constraint;
import org.eclipse.edc.policy.model.Duty;
import org.eclipse.edc.policy.model.LiteralExpression;
import org.eclipse.edc.policy.model.MultiplicityConstraint;
import org.eclipse.edc.policy.model.OrConstraint;
import org.eclipse.edc.policy.model.Permission;
import org.eclipse.edc.policy.model.Policy;
import org.eclipse.edc.policy.model.Prohibition;
import org.eclipse.edc.policy.model.Rule;

/**
 * Writes EDC's policies as JSON-LD. EDC's own writer will not do: it turns a list or an IRI into
 * one string, and a prohibition of that string forbids nothing.
 */
final class Odrl {
  static final String ODRL = "http://www.w3.org/ns/odrl/2/";
  private static final String RDF_VALUE = "http://www.w3.org/1999/02/22-rdf-syntax-ns#value";
  private static final Pattern IRI =
      Pattern.compile("[A-Za-z][A-Za-z0-9+.-]*:[^\\s<>\"{}|\\\\^`]*");
  private static final Pattern JSON_AS_TEXT = Pattern.compile("(?s)\\[?\\{\"?@.*");
  private static final ObjectMapper JSON =
      new ObjectMapper().enable(DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS);

  private Odrl() {}

  /** The policy as an {@code odrl:Offer}, {@code Request} or {@code Agreement}. */
  static Map<String, Object> policy(Policy policy, String type) {
    var node = new LinkedHashMap<String, Object>();
    node.put("@id", "urn:edc:" + type);
    node.put("@type", ODRL + type);
    if (policy.getTarget() != null) {
      node.put(ODRL + "target", link(asset(policy.getTarget())));
    }
    if (policy.getAssignee() != null) {
      node.put(ODRL + "assignee", link(participant(policy.getAssignee())));
    }
    putRules(node, "permission", policy.getPermissions());
    putRules(node, "prohibition", policy.getProhibitions());
    putRules(node, "obligation", policy.getObligations());
    return node;
  }

  static String asset(String id) {
    return iri("asset", id);
  }

  static String participant(String id) {
    return iri("participant", id);
  }

  static String operand(AtomicConstraint constraint) {
    return ((LiteralExpression) constraint.getLeftExpression()).asString();
  }

  /**
   * A right operand or an asset's property as JSON-LD. EDC holds one as it was parsed, as that
   * comes back from a database, or as the text that another connector made of it.
   */
  static Object value(Object held) {
    if (held instanceof List<?> list) {
      return list.stream().map(Odrl::value).toList();
    }
    if (held instanceof Map<?, ?> map) {
      if (map.containsKey("@id")) {
        return link(String.valueOf(value(map.get("@id"))));
      }
      for (var key : List.of("@value", "string")) {
        if (map.containsKey(key)) {
          return value(map.get(key));
        }
      }
      throw unreadable(held);
    }
    if (held instanceof Number) {
      return new BigDecimal(held.toString()).toPlainString();
    }
    if (held instanceof String text && !JSON_AS_TEXT.matcher(text).matches()) {
      return text;
    }
    try {
      var parsed = JSON.readValue(String.valueOf(held), Object.class);
      if (parsed == null) {
        throw unreadable(held);
      }
      return parsed instanceof Boolean ? parsed : value(parsed);
    } catch (JsonProcessingException notJson) {
      throw unreadable(held);
    }
  }

  private static Refusal unreadable(Object held) {
    return new Refusal("The value " + held + " cannot be read.");
  }

  private static String iri(String kind, String id) {
    var encoded = URLEncoder.encode(id, StandardCharsets.UTF_8);
    var isOwnName = IRI.matcher(id).matches() && !id.startsWith("urn:edc:");
    return isOwnName ? id : "urn:edc:" + kind + ":" + encoded;
  }

  private static Map<String, Object> link(String iri) {
    return Map.of("@id", iri);
  }

  private static Object name(String text) {
    return IRI.matcher(text).matches() ? link(text) : text;
  }

  private static void putRules(Map<String, Object> node, String key, List<? extends Rule> rules) {
    if (rules != null && !rules.isEmpty()) {
      node.put(ODRL + key, rules.stream().map(Odrl::rule).toList());
    }
  }

  private static Map<String, Object> rule(Rule rule) {
    var node = new LinkedHashMap<String, Object>();
    if (rule.getAction() != null) {
      node.put(ODRL + "action", action(rule.getAction()));
    }
    node.put(ODRL + "constraint", rule.getConstraints().stream().map(Odrl::constraint).toList());
    if (rule instanceof Permission permission) {
      putRules(node, "duty", permission.getDuties());
    } else if (rule instanceof Prohibition prohibition) {
      putRules(node, "remedy", prohibition.getRemedies());
    } else if (rule instanceof Duty duty) {
      putRules(node, "consequence", duty.getConsequences());
    }
    return node;
  }

  private static Object action(Action action) {
    var name = name(action.getType());
    if (action.getIncludedIn() != null) {
      name = Map.of("@id", action.getType(), ODRL + "includedIn", name(action.getIncludedIn()));
    }
    if (action.getConstraint() == null) {
      return name;
    }
    return Map.of(RDF_VALUE, name, ODRL + "refinement", constraint(action.getConstraint()));
  }

  private static Map<String, Object> constraint(Constraint constraint) {
    if (constraint instanceof AtomicConstraint atomic) {
      return Map.of(
          ODRL + "leftOperand", name(operand(atomic)),
          ODRL + "operator", link(atomic.getOperator().getOdrlRepresentation()),
          ODRL + "rightOperand",
          value(((LiteralExpression) atomic.getRightExpression()).getValue()));
    }
    var key = constraint instanceof AndConstraint ? "and"
        : constraint instanceof OrConstraint ? "or" : "xone";
    var members = ((MultiplicityConstraint) constraint).getConstraints().stream();
    return Map.of(ODRL + key, Map.of("@list", members.map(Odrl::constraint).toList()));
  }
}
