"""Reads what `combine` wrote, and what `diff` said, back into the model of the reference."""

import re
from collections import defaultdict
from decimal import Decimal

from pyoxigraph import BlankNode, RdfFormat, parse

from tests.pack.properties.model import ANONYMOUS, INCLUDED_IN, KNOWN, PART_OF, Bound, Logic, Policy, Rule
from tests.pack.properties.questions import local
from tests.pack.properties.solver import NO_ACTION, SCOPES, both, either, no
from tests.pack.properties.values import DURATIONS, OTHER, Duration, Instant, Name, Quantity, SinceAgreement
from tests.pack.properties.writing import Graph


class Tagged(Graph):
    """A graph in which each constraint and duty has a comment that tells which it is. Copies keep their comments."""

    def __init__(self):
        super().__init__("")
        self.parts = []

    def _tag(self, part, written):
        self.parts.append(part)
        comment = f'rdfs:comment "{len(self.parts) - 1}"'
        if written.startswith("["):
            return f"[ {comment} ; {written[1:]}"
        self._labelled.append(f"{written} {comment} .")
        return written

    def _described(self, constraint):
        written = super()._described(constraint)
        return written if isinstance(constraint, Logic) else self._tag(constraint, written)

    def _duty(self, duty):
        return self._tag(duty, super()._duty(duty))


def written(policy, parts=None):
    """A policy as a file of its own, which is always :policy0."""
    graph = Tagged()
    graph.parts = [] if parts is None else parts
    graph.policy(policy)
    return graph.text


def policy_in(text, parts):
    said = defaultdict(list)
    for subject, key, value, _ in parse(text, RdfFormat.TURTLE):
        said[subject, local(key.value)].append(value)

    def items(node):
        return [*said[node, "first"], *items(said[node, "rest"][0])] if said[node, "first"] else []

    def part(node):
        for comment in said[node, "comment"]:
            return parts[int(comment.value)]
        (operator,) = (one for one in ("and", "or", "xone") if said[node, one])
        return Logic(operator, tuple(map(part, items(said[node, operator][0]))))

    def name(node):
        node = next(iter(said[node, "source"]), node)
        return ANONYMOUS if isinstance(node, BlankNode) else node.value.replace("urn:test:", ":").rpartition("/")[2]

    def rule(node):
        scopes = [said[node, key] or said[root, key] for key in ("action", "target", "assignee")]
        constraints = [
            *said[node, "constraint"],
            *(one for scope in scopes for it in scope for one in said[it, "refinement"]),
        ]
        names = (tuple(map(name, scope)) for scope in scopes)
        return Rule(tuple(map(part, constraints)), *names, tuple(map(part, said[node, "duty"])))

    (root,) = (subject for (subject, key), values in list(said.items()) if key == "permission" and values)
    permissions, prohibitions = (tuple(map(rule, said[root, key])) for key in ("permission", "prohibition"))
    return Policy(permissions, prohibitions, obligations=tuple(map(part, said[root, "obligation"])))


PLACES = [*KNOWN, OTHER]
"""The names of an operand. Of any other the hierarchy may not say where it lies."""
_SENTENCE = re.compile(
    r"(?P<assignee>.*) may (?:now|no longer|any longer) (?P<action>.*?)"
    r"(?: (?P<target>(?:anything but )?(?<!but not )(?<!, )(?<! or )(?<!though )(?<!do anything but ):(?!stamp).*?))?"
    r"(?: where (?P<where>.*?))?(?:, for someone who (?P<duties>.*))?\."
)
_OPERATORS = {"over": "gt", "after": "gt", "at least": "gteq", "from": "gteq"}
_OPERATORS |= {"under": "lt", "before": "lt", "at most": "lteq", "until": "lteq", "": "eq"}


def uses_in(sentence, encoding, duties):
    """The uses that a sentence of `diff` speaks of, as a formula."""
    said = _SENTENCE.fullmatch(sentence.replace("act under no named action", NO_ACTION))
    formulas = []
    for part, parents in (("action", INCLUDED_IN), ("target", PART_OF), ("assignee", PART_OF)):
        formulas.append(encoding.among(part, _named(said[part] or "anything", SCOPES[part], parents)))
    for limit in filter(None, (said["where"] or "").split("; ")):
        operand, verb, words = limit.replace("urn:test:", "").split(" ", 2)
        if verb != "is":
            held = encoding.held(Name(operand, words))
            formulas.append(held if verb == "has" else no(held))
        elif ":" in words.split()[-1][:1]:
            universe = PLACES
            formulas.append(either(*(encoding.equals(Name(operand, one)) for one in _named(words, universe, {}))))
        else:
            intervals = (one.split(" and ") for one in words.split(", or "))
            formulas.append(
                either(*(both(*(encoding.holds(_bound(operand, end), False) for end in ends)) for ends in intervals))
            )
    for how, words in re.findall(r"(\w+) the duty to :?(\w+(?: \(.*?\))?)", said["duties"] or ""):
        (duty,) = (one for one in duties if _duty_words(one) == words.replace("urn:test:", ""))
        formulas.append(encoding.duty(duty) if how in ("fulfils", "and") else no(encoding.duty(duty)))
    return both(*formulas)


def _duty_words(duty):
    amount = duty.amount and duty.amount.value
    terms = [f"compensatedParty {duty.party[1:]}"] if duty.party else []
    terms += [f"payAmount {duty.amount.operator} {amount.number} {amount.unit or ''}".strip()] if amount else []
    return duty.action.lstrip(":") + (f" ({', '.join(terms)})" if terms else "")


def _named(words, universe, parents):
    """A name goes with the nearest above it that the words speak of."""
    endless = re.match(r"(do )?anything|Anyone|Nobody", words)
    had, _, lacked = words[endless.end() :].partition("(though")[::-1] if endless else words.partition("(but not")
    had, lacked = (set(re.findall(r"[\w:]+", one)) for one in (had, lacked))

    def has(name):
        return name in had or (name not in lacked and (has(parents[name]) if name in parents else bool(endless)))

    return list(filter(has, universe))


def _bound(operand, words):
    operator, _, text = words.rpartition(" ")
    kind = Instant if operand == "dateTime" else Duration if operand in DURATIONS else None
    kind = SinceAgreement if text.startswith("contract") else kind
    return Bound(_OPERATORS[operator], kind(operand, text) if kind else Quantity(operand, Decimal(text)))
