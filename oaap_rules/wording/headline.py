"""The one sentence that says why a comparison has its fit. It picks among the causes that the rules gave."""

from __future__ import annotations

from oaap_rules.results import Comparison, Fit, Reason
from oaap_rules.terms import local_name
from oaap_rules.wording.words import SCOPES, Naming, named_key, operand_name, position

_FIRST = {
    Fit.EXCLUDED: "replaced-policy nothing-asked void-policy inside-prohibition prohibition-cuts "
    "several-alternatives outside no-matching-permission",
    Fit.PARTIAL: "prohibition-cuts no-matching-permission several-alternatives sticks-out not-accepted",
    Fit.UNDECIDED: "other-assigner maybe-void unknown-action warning open-hierarchy other-scale search-limit",
}
"""The codes that say most about each fit, or the severity that stands for several."""
_WITHOUT_CAUSE = {
    Fit.COVERED: "the offer permits all that the request asks for",
    Fit.PARTIAL: "the offer permits some of what the request asks for, but not all",
    Fit.EXCLUDED: "the offer permits nothing that the request asks for",
    Fit.UNDECIDED: "the answer hangs on something that is open",
}
_OPEN = {
    "other-assigner": "the request names another assigner than the offer does",
    "maybe-void": "the policy{at} calls a conflict invalid, and may have one",
    "unknown-action": "the rule{at} names an action that ODRL does not have",
    "open-hierarchy": "no hierarchy says what lies beneath {text}{at}; give one with --with",
    "other-scale": "it is open how {text}{at} relates to what else is said of the same thing",
    "no-example": "no use could be found that proves an answer",
    "search-limit": "the search for an exact answer reached its limit",
    "too-many-trials": "the two policies have too many rules and branches to compare",
}
_IN_THE_TABLE = {
    "outside",
    "sticks-out",
    "not-accepted",
    "inside-prohibition",
    "prohibition-cuts",
    "no-matching-permission",
    "other-scale",
}
_SAID_IN_FULL = {"void-policy", "maybe-void", "other-assigner", "replaced-policy"}


def main_cause(comparison: Comparison) -> Reason | None:
    order = _FIRST.get(comparison.fit, "").split()

    def rank(reason: Reason) -> tuple[object, ...]:
        named = next((one for one in (reason.code, reason.severity) if one in order), None)
        return order.index(named) if named else len(order), position(reason.place)

    return min(comparison.because, key=rank, default=None) if order else None


def sentence(comparison: Comparison) -> str:
    return f"{comparison.fit}: {headline(comparison, Naming(comparison.prefixes))}"


def headline(comparison: Comparison, naming: Naming) -> str:
    """What follows the fit and its colon."""
    if (cause := main_cause(comparison)) is None:
        return _WITHOUT_CAUSE[comparison.fit] + "."
    worded = {Fit.EXCLUDED: _excluded, Fit.PARTIAL: _partial, Fit.UNDECIDED: _undecided}[comparison.fit]
    return worded(comparison, cause, naming) + "."


def notes(comparison: Comparison) -> list[Reason]:
    """The causes and warnings that neither the headline nor a table has said in full."""
    main = main_cause(comparison)
    causes = (one for one in comparison.because if one.code not in _IN_THE_TABLE and one != main)
    warnings = (one for one in comparison.reasons if one.severity == "warning")
    return list(dict.fromkeys((*(one for one in warnings if one != main or one.code not in _SAID_IN_FULL), *causes)))


def _excluded(comparison: Comparison, cause: Reason, naming: Naming) -> str:
    plain = _WITHOUT_CAUSE[Fit.EXCLUDED]
    if cause.code == "nothing-asked":
        return "the request asks for nothing, since it has no permission that can hold"
    if cause.code == "replaced-policy":
        return f"the policy{naming.at(cause.place)} has been replaced, and so permits nothing"
    if cause.code == "void-policy":
        return f"the policy{naming.at(cause.place)} is void, since it calls a conflict invalid and has one"
    whole = all(view.whole for view in comparison.views)
    subject = "the request" if whole else "one part"
    offered = sum(region.role == "offered" for view in comparison.views for region in view.regions)
    if cause.code == "inside-prohibition":
        said = f"{'the whole request' if whole else subject} lies inside the prohibition{naming.at(cause.place)}"
    elif cause.code == "prohibition-cuts":
        return f"{plain}, and {naming.rule(cause)} bears on it"
    elif cause.code == "no-matching-permission":
        if not offered and not cause.axis:
            return "the offer has no permission"
        said = _unmatched(comparison, subject, naming)
    elif cause.code == "several-alternatives":
        said = f"{subject} lies in several alternatives of the xone{naming.at(cause.place)}"
    elif cause.code == "outside":
        others = ", and outside the offer's other alternatives" if whole and offered > 1 else ""
        said = f"{subject} lies outside {_offered(cause, naming)}{others}"
    else:
        return plain
    return said if whole else f"{plain}; {said}"


def _partial(comparison: Comparison, cause: Reason, naming: Naming) -> str:
    extents = [(region.role, one) for view in comparison.views for region in view.regions for one in region.extents]
    if cause.code == "no-matching-permission":
        return _unmatched(comparison, "one part of the request", naming)
    if cause.code == "prohibition-cuts":
        unsure = any(role == "forbidden" and one.relation in ("open", None) for role, one in extents)
        return f"{naming.rule(cause)} {'may forbid' if unsure else 'forbids'} some of the request"
    if cause.code == "several-alternatives":
        return f"some of the request lies in several alternatives of the xone{naming.at(cause.place)}"
    if cause.code == "not-accepted":
        return f"the request does not accept {_offered(cause, naming)}"
    if cause.axis in SCOPES:
        scope = local_name(cause.axis or "")
        return f"the permission{naming.at(cause.rule_place)} does not reach every {scope} of the request"
    views = comparison.views
    if cause.axis and views and not any(one.axis == cause.axis for view in views for one in view.request.extents):
        subject = "the request" if views[0].whole else "a part of the request"
        return f"{subject} leaves {operand_name(cause.axis)} open, so some of it lies outside {_offered(cause, naming)}"
    return f"some of the request lies outside {_offered(cause, naming)}"


def _undecided(comparison: Comparison, cause: Reason, naming: Naming) -> str:
    text, at = naming.constraint(cause) or "the constraint", naming.at(cause.place)
    if cause.code == "other-scale":
        if text.startswith("duty to "):
            return f"it is open whether the request's own duty would do the {text}{at}"
        if part := _anonymous_part(comparison):
            hint = "; --same-target reads both as about one asset" if part == "target" else ""
            return f"the offer's {part} has no IRI, so it is open whether it is the request's{hint}"
        if units := unlike_units(comparison, cause):
            return f"it is open whether {text}{at} holds, since {units}"
        if any(one.code == "mixed-units" and one.axis == cause.axis for one in comparison.reasons):
            return f"{text}{at} is in a unit that does not convert to another on its axis"
    if cause.code in _OPEN:
        return _OPEN[cause.code].format(text=text, at=at)
    if cause.severity in ("warning", "error"):
        if key := named_key(cause.message):
            return f"the key {key}{at} cannot be read"
        unnamed = "what stands" if at else "a part of a policy"
        return f"{text if cause.text else unnamed}{at} cannot be read"
    if cause.code not in _IN_THE_TABLE:
        return f"the answer hangs on {text}{at}" if cause.text else _WITHOUT_CAUSE[Fit.UNDECIDED]
    if comparison.contained is False:
        return "the offer does not permit all of the request, and it is open whether it permits any"
    if cause.rule_effect == "prohibition":
        return f"{naming.rule(cause)} may forbid some of the request"
    return f"some of the request may lie outside {_offered(cause, naming)}"


def unlike_units(comparison: Comparison, cause: Reason) -> str:
    """ "px cannot be compared with cm", where the rules left the cause's operand open between two units."""
    extents = (one for view in comparison.views for region in (view.request, *view.regions) for one in region.extents)
    written: dict[str | None, str] = {}
    for one in extents if cause.code == "other-scale" else ():
        if one.axis == cause.axis and one.relation in (None, "open") and (interval := one.interval):
            ends = (interval.upper_text, interval.lower_text)
            # A number is followed by its unit. A date or a duration stands for its own scale.
            units = [end.partition(" ")[2] for end in ends if " " in end] or [end for end in ends if "∞" not in end]
            written.setdefault(interval.unit, units[0] if interval.unit and units else "a number without a unit")
    first, *others = [*written.values()] or [""]
    return f"{first} cannot be compared with {' or '.join(others)}" if others else ""


def _anonymous_part(comparison: Comparison) -> str | None:
    """``target`` or ``assignee``, if that alone is open."""
    offered = (region for view in comparison.views for region in view.regions if region.role == "offered")
    found = {(one.axis, one.kind) for region in offered for one in region.extents if one.relation == "open"}
    return next((local_name(scope) for scope in SCOPES[1:] if found == {(scope, "condition")}), None)


def _offered(cause: Reason, naming: Naming) -> str:
    return f"the offer's {naming.constraint(cause)}{naming.at(cause.place)}" if cause.text else naming.rule(cause)


def _unmatched(comparison: Comparison, subject: str, naming: Naming) -> str:
    causes = {one.axis: one for one in comparison.because if one.code == "no-matching-permission"}
    missed = [(local_name(scope), naming.unmatched(causes[scope])) for scope in SCOPES if scope in causes]
    if not missed:
        return f"no permission of the offer has the action, target and assignee of {subject}"
    has = " and ".join(f"the {part} {names}" if missed[1:] else names for part, names in missed)
    return f"no permission of the offer has the {' and '.join(part for part, _ in missed)} of {subject}; it has {has}"
