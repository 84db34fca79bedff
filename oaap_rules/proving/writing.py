"""Formulas as the text of an SMT-LIB or a TPTP problem."""

from __future__ import annotations

import textwrap
from abc import ABC, abstractmethod
from collections.abc import Iterator, Sequence
from itertools import chain, pairwise
from typing import ClassVar, NamedTuple

from oaap_rules.errors import InputError
from oaap_rules.proving.formulas import Formula, Formulas, Variable, definitions
from oaap_rules.results import Comparison
from oaap_rules.version import __version__
from oaap_rules.wording.printable import printable

_UNBROKEN = "\N{NO-BREAK SPACE}"
_SMT_TESTS = {"eq": "=", "named": "=", "lt": "<", "lteq": "<=", "gt": ">", "gteq": ">="}
_TPTP_TESTS = {
    "holds": "{0}",
    "named": "({0} = {1})",
    "eq": "(~less({0}, {1}) & ~less({1}, {0}))",
    "lt": "less({0}, {1})",
    "lteq": "~less({1}, {0})",
    "gt": "less({1}, {0})",
    "gteq": "~less({0}, {1})",
}


class _Connective(NamedTuple):
    whole: str
    between: str
    of_nothing: str


class Writer(ABC):
    comment_mark: ClassVar[str]
    call: ClassVar[str]
    """A use of the formula that has a symbol."""
    definition: ClassVar[str]
    connectives: ClassVar[dict[str, _Connective]]

    def __init__(self, formulas: Formulas, comparison: Comparison) -> None:
        self.formulas, self.comparison, self.symbols = formulas, comparison, formulas.symbols
        sticks_out = None if comparison.contained is None else not comparison.contained
        self.questions = (
            ("Is some use permitted by both?", formulas.both, comparison.overlap),
            ("Is some use permitted by the request alone?", formulas.request_alone, sticks_out),
        )

    def text(self) -> str:
        head = (
            f"Written by oaap-rules {__version__}, whose answer is {self.comparison.fit.value}.",
            f"Offer:   {self.comparison.offer}",
            f"Request: {self.comparison.request}",
        )
        return "\n".join([*map(self.comment, head), *self.lines(), ""])

    def comment(self, text: str) -> str:
        return f"{self.comment_mark} {printable(text)}".encode("ascii", "backslashreplace").decode()

    def definitions(self) -> Iterator[str]:
        for formula in self.formulas.defined:
            definition = self.definition.format(symbol=self.symbols[formula], body=self.body(formula))
            yield from ("", self.comment(formula.comment), _wrapped(definition))

    def used(self, formula: Formula) -> str:
        return self.call.format(self.symbols[formula]) if formula.title else self.body(formula)

    def joined(self, connective: str, parts: Sequence[str]) -> str:
        whole, between, of_nothing = self.connectives[connective]
        return whole.format(between.join(parts)) if parts[1:] else parts[0] if parts else of_nothing

    def body(self, formula: Formula) -> str:
        if formula.variable:
            return self.test(formula.kind, formula.variable, formula.value).replace(" ", _UNBROKEN)
        if formula.kind == "exists":
            return self.exists(formula.parts[0])
        parts = [self.used(part) for part in formula.parts]
        if formula.kind == "xone":
            return self.exactly_one(parts)
        if formula.kind == "none":
            return self.negation(self.joined("or", parts)) if parts else self.joined("and", [])
        assert formula.kind in ("and", "or"), "the queries left a formula undefined"
        return self.joined(formula.kind, [part for part in parts if part != self.joined(formula.kind, [])])

    @abstractmethod
    def lines(self) -> Iterator[str]: ...
    @abstractmethod
    def test(self, kind: str, variable: Variable, value: str) -> str: ...
    @abstractmethod
    def negation(self, part: str) -> str: ...
    @abstractmethod
    def exactly_one(self, parts: Sequence[str]) -> str: ...
    @abstractmethod
    def exists(self, formula: Formula) -> str: ...


class SmtLib(Writer):
    """One use is the declared constants."""

    comment_mark, call, definition = ";", "{}", "(define-fun {symbol} () Bool {body})"
    connectives: ClassVar = {"and": _Connective("(and {})", " ", "true"), "or": _Connective("(or {})", " ", "false")}

    def lines(self) -> Iterator[str]:
        yield from ("; Run it with: z3 FILE, or cvc5 --incremental FILE", "(set-logic ALL)", "")
        yield from ("; Different names are different things.", "(declare-datatypes ((Name 0)) ((")
        yield from (f"  ({self.symbols[iri]}) {self.comment(spelt)}" for iri, spelt in self.formulas.names.items())
        yield from ("  (any_other_name))))", "", "; The values of one use.")
        for one in self.formulas.both.variables:
            yield f"(declare-const {self.symbols[one]} {one.sort}) {self.comment(one.means)}"
        yield from self.definitions()
        said = {
            True: "We say sat.",
            False: "We say unsat.",
            None: "We leave it open. A sat may rest on what is not known.",
        }
        for question, formula, answer in self.questions:
            yield from ("", f"; {question} {said[answer]}")
            yield from ("(push 1)", f"(assert {self.used(formula)})", "(check-sat)", "(pop 1)")

    def test(self, kind: str, variable: Variable, value: str) -> str:
        if kind == "holds":
            return self.symbols[variable]
        if kind == "named":
            value = self.symbols[value]
        else:
            value += ".0" * (variable.sort == "Real" and "." not in value)
        return f"({_SMT_TESTS[kind]} {self.symbols[variable]} {f'(- {value[1:]})' if value[0] == '-' else value})"

    def negation(self, part: str) -> str:
        return f"(not {part})"

    def exactly_one(self, parts: Sequence[str]) -> str:
        return parts[0] if len(parts) == 1 else f"(= 1 (+ {' '.join(f'(ite {part} 1 0)' for part in parts)}))"

    def exists(self, formula: Formula) -> str:
        """Of another use, for which the definitions are repeated."""
        lets = [f"(let (({self.symbols[one]} {self.body(one)})) " for one in definitions(formula)]
        body = "".join(lets) + self.used(formula) + ")" * len(lets)
        bound = " ".join(f"({self.symbols[one]} {one.sort})" for one in formula.variables)
        return f"(exists ({bound}) {body})" if bound else body


class Tptp(Writer):
    """First-order form, with no arithmetic. ``U`` is a use, each number a constant, and ``less`` their order."""

    comment_mark, call, definition = "%", "{}(U)", "fof({symbol}, axiom, ![U]: ({symbol}(U) <=> {body}))."
    connectives: ClassVar = {"and": _Connective("({})", " & ", "$true"), "or": _Connective("({})", " | ", "$false")}

    def lines(self) -> Iterator[str]:
        if all(answer is None for _, _, answer in self.questions):
            raise InputError(
                "this cannot be encoded in TPTP: both answers are open, so there is no conjecture. Try smt2"
            )
        formulas = self.formulas
        yield from ("% Run it with: eprover --auto FILE", "", "% The values of a use U.")
        yield from (self.comment(f"  {self.symbols[one]}(U): {one.means}") for one in formulas.both.variables)
        yield from (
            "",
            "% The order of the numbers; n1_5 is 1.5, and minus2 is -2. That a is less than b is stated as:",
        )
        yield "% every number is above a or below b. With asymmetry, nothing more is needed."
        yield "fof(asymmetry, axiom, ![X, Y]: ~(less(X, Y) & less(Y, X)))."
        steps = (pairwise(map(_constant, formulas.numbers[one])) for one in formulas.both.variables)
        for low, high in dict.fromkeys(chain.from_iterable(steps)):
            yield f"fof({low}_below_{high}, axiom, ![X]: (less({low}, X) | less(X, {high})))."
        yield from ("", "% Names in quotes are different things.")
        yield from (self.comment(f'  "{self.symbols[iri]}": {spelt}') for iri, spelt in formulas.names.items())
        yield from self.definitions()
        claims = []
        examples = (("witness", formulas.witness), ("counterexample", formulas.counterexample))
        for (question, formula, answer), (name, example) in zip(self.questions, examples, strict=True):
            yield from (
                "",
                f"% {question} "
                + {True: "We say that this one is.", False: "We say no.", None: "We leave it open."}[answer],
            )
            if answer:
                values = self.joined("and", [self.body(one).replace("(U)", f"({name})") for one in example.parts])
                yield _wrapped(f"fof({name}, axiom, {values}).")
                claims.append(f"{self.symbols[formula]}({name})")
            elif answer is False:
                claims.append(f"(![U]: ~{self.used(formula)})")
        yield from ("", f"fof(answer, conjecture, {self.joined('and', claims)}).")

    def test(self, kind: str, variable: Variable, value: str) -> str:
        other = f'"{self.symbols[value]}"' if kind == "named" else _constant(value)
        return _TPTP_TESTS[kind].format(f"{self.symbols[variable]}(U)", other)

    def negation(self, part: str) -> str:
        return f"~({part})" if part.startswith("~") else f"~{part}"

    def exactly_one(self, parts: Sequence[str]) -> str:
        others = [self.negation(one) for one in parts]
        return self.joined(
            "or", [self.joined("and", [*others[:at], one, *others[at + 1 :]]) for at, one in enumerate(parts)]
        )

    def exists(self, formula: Formula) -> str:
        raise InputError(
            "this cannot be encoded in TPTP: under odrl:invalid, a prover must find a use by itself. Try smt2"
        )


def _constant(number: str) -> str:
    return (f"minus{number[1:]}" if number.startswith("-") else f"n{number}").replace(".", "_")


def _wrapped(line: str) -> str:
    return textwrap.fill(line, 120, subsequent_indent="    ", break_long_words=False, break_on_hyphens=False).replace(
        _UNBROKEN, " "
    )
