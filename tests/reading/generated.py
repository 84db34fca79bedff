"""Random JSON-LD documents that mix the features of version 1.1. Some are invalid.

They leave out what PyLD 3.3 gets wrong, which `test_conformance.BEYOND_PYLD` holds to Oxigraph instead.
"""

import copy

KEYS = ["a", "b", "c", "d", "e"]
TYPES = ["T", "U"]
ALIASES = {"id": "@id", "kind": "@type", "val": "@value", "nest": "@nest", "also": "@included", "none": "@none"}
CONTAINERS = [
    *("@list", "@set", "@index", "@id", "@type", "@language", "@graph"),
    *(["@graph", "@id"], ["@graph", "@index"], ["@index", "@set"]),
]
JUNK = [5, True, [], {}, [5]]


class Documents:
    def __init__(self, random):
        self.random = random
        self.containers = {}

    def document(self):
        self.containers = {key: self.pick(CONTAINERS) for key in KEYS if self.chance(0.5)}
        context = {"x": "http://x.example/", **ALIASES, **self.context(2)}
        if self.chance(0.15):
            return {"@context": context, "@graph": [self.node(2), self.node(1)]}
        return self.node(3) | {"@context": context}

    def spoilt(self):
        """A document with one value, anywhere in it, replaced by one of any kind."""
        document = copy.deepcopy(self.document())
        holder, key = self.pick(list(_slots(document)))
        holder[key] = self.pick(JUNK)
        return document

    def chance(self, odds):
        return self.random.random() < odds

    def pick(self, choices):
        return self.random.choice(choices)

    def some(self, odds, **makers):
        return {"@" + keyword: make() for keyword, make in makers.items() if self.chance(odds)}

    def context(self, depth, without=()):
        context = {"@version": 1.1} | self.some(
            0.2,
            vocab=lambda: self.pick(["http://v.example/", "x:v/"]),
            base=lambda: self.pick(["http://b.example/p/q", "sub/" if depth == 2 else "http://c.example/"]),
            language=lambda: self.pick(["en", "sv"]),
        )
        for key in KEYS:
            if key not in without and self.chance(0.9 if depth == 2 else 0.25):
                context[key] = self.term(key, depth)
        for name in TYPES if depth == 2 else ():
            context[name] = {"@id": "x:" + name, **self.some(0.6, context=lambda: self.scoped(1))}
        return context

    def scoped(self, depth):
        return self.context(depth) | self.some(0.2, propagate=lambda: self.chance(0.5))

    def term(self, key, depth):
        iri, container = f"x:{key}{self.random.randrange(3)}", self.containers.get(key)
        if not container and self.chance(0.3):
            return self.pick([iri, iri, None, {"@reverse": iri, "@type": "@id"}, {"@id": iri, "@type": "@json"}])
        term = {"@id": iri, **({"@container": container} if container else {})}
        if container == "@index" and self.chance(0.5):
            term["@index"] = "x:index"
        if self.chance(0.4):
            term["@type"] = self.pick(["@id", "@vocab"] + ["x:datatype", "@none"] * (container != "@type"))
        elif self.chance(0.2):
            term["@language"] = self.pick(["de", None])
        return term | self.some(0.2 * bool(depth), context=lambda: self.context(depth - 1, without=[key]))

    def name(self):
        return self.pick(["x:", "http://n.example/", "_:b", "rel", "../up", "#"]) + str(self.random.randrange(40))

    def node(self, depth):
        node = self.some(0.1, context=lambda: self.context(0))
        if self.chance(0.5):
            node[self.pick(["@id", "id"])] = self.name()
        if self.chance(0.4):
            node[self.pick(["@type", "kind"])] = self.pick([*TYPES, TYPES, "x:V"])
        node |= self.properties(depth)
        if depth:
            node |= self.some(
                0.07,
                graph=lambda: [self.node(depth - 1)],
                reverse=lambda: {"x:back": self.node(depth - 1)},
            )
            if depth == 3 and self.chance(0.3):
                node["also"] = [self.node(depth - 1)]
            if self.chance(0.15):
                named = {"id": self.name()} if not node.keys() & {"@id", "id"} else {}
                node["nest"] = self.properties(depth - 1) | named
        return node

    def properties(self, depth):
        keys = self.random.sample([*KEYS, "x:p", "other", "@other"], self.random.randint(1, 3))
        return {key: self.contained(self.containers.get(key), depth) for key in keys} | {"x:q": depth}

    def contained(self, container, depth):
        kinds = [container] if isinstance(container, str) else container or []
        if "@language" in kinds:
            return {tag: self.pick(["s", ["t", None]]) for tag in self.random.sample(["fr", "it", "@none"], 2)}
        if {"@id", "@type", "@index"} & set(kinds):
            unkeyed = "none" if "@id" in kinds else "@none"
            keys = (
                [self.pick([*TYPES, "x:W"])] if "@type" in kinds else [self.name(), self.pick([self.name(), unkeyed])]
            )
            return {key: self.node(depth - 1) if depth else [] for key in keys}
        if "@graph" in kinds:
            return self.node(depth - 1) if depth else []
        return [self.value(depth), self.value(depth)] if self.chance(0.3) else self.value(depth)

    def value(self, depth):
        if depth and self.chance(0.5):
            return self.pick(
                [
                    *[lambda: self.node(depth - 1)] * 4,
                    lambda: {"@list": [self.value(depth - 1), self.value(0)]},
                    lambda: {"@set": [self.node(depth - 1)]},
                ]
            )()
        return self.pick(
            [
                *(self.name(), "T", "word", 7, -2.5, 1e21, True, None, {"@id": self.name()}),
                *({"val": "v", "@language": "nl"}, {"@value": "v", "@type": "x:D"}, {"@value": 3, "@index": "i"}),
                *({"@value": "v", "@direction": "rtl"}, {"@value": {"k": [1.0, 1e-7]}, "@type": "@json"}),
            ]
        )


def _slots(value):
    for key, item in value.items() if isinstance(value, dict) else enumerate(value) if isinstance(value, list) else ():
        yield value, key
        yield from _slots(item)
