"""Rustdoc's JSON for types and signatures, written as Rust."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass
from typing import Any

Json = Any


def tagged(value: Json) -> tuple[str, Json]:
    """The variant and the contents of an enum, as serde writes one."""
    if isinstance(value, str):
        return value, None
    ((tag, contents),) = value.items()
    return tag, contents


def angled(parts: Iterable[str]) -> str:
    listed = ", ".join(parts)
    return f"<{listed}>" if listed else ""


@dataclass(frozen=True)
class Renderer:
    """Leaves out what no caller can see: how a path is spelt, and the names of parameters."""

    name: Callable[[int], str]
    self_type: str = "Self"

    def type(self, value: Json) -> str:
        match tagged(value):
            case "resolved_path", path:
                return self.path(path)
            case "generic" | "primitive", name:
                return self.self_type if name == "Self" else str(name)
            case "tuple", parts:
                return f"({', '.join(map(self.type, parts))})"
            case "slice", element:
                return f"[{self.type(element)}]"
            case "array", array:
                return f"[{self.type(array['type'])}; {array['len']}]"
            case "borrowed_ref", to:
                lifetime = f"{to['lifetime']} " if to["lifetime"] not in (None, "'_") else ""
                return f"&{lifetime}{'mut ' * to['is_mutable']}{self.type(to['type'])}"
            case "raw_pointer", to:
                return f"*{'mut' if to['is_mutable'] else 'const'} {self.type(to['type'])}"
            case "impl_trait", bounds:
                return f"impl {self.bounds(bounds)}"
            case "dyn_trait", dyn:
                traits = sorted(self.path(it["trait"]) for it in dyn["traits"])
                return "dyn " + " + ".join(filter(None, [*traits, dyn["lifetime"]]))
            case "function_pointer", pointer:
                return f"fn{self.signature(pointer['sig'])}"
            case "qualified_path", path:
                trait = f" as {self.name(path['trait']['id'])}" if path["trait"] else ""
                return f"<{self.type(path['self_type'])}{trait}>::{path['name']}"
        raise ValueError(f"rustdoc wrote a type of an unknown kind: {value}")

    def path(self, path: Json) -> str:
        return self.name(path["id"]) + self.arguments(path["args"])

    def arguments(self, arguments: Json) -> str:
        if arguments is None:
            return ""
        kind, given = tagged(arguments)
        if kind == "parenthesized":
            return self.call(given["inputs"], given["output"])
        terms = [self.term(it) for it in given["args"] if it != {"lifetime": "'_"}]
        for constraint in given["constraints"]:
            relation, to = tagged(constraint["binding"])
            value = f" = {self.term(to)}" if relation == "equality" else f": {self.bounds(to)}"
            terms.append(constraint["name"] + value)
        return angled(terms)

    def term(self, term: Json) -> str:
        kind, value = tagged(term)
        if kind == "type":
            return self.type(value)
        return str(value if kind == "lifetime" else value["expr"])

    def bounds(self, bounds: Json) -> str:
        return " + ".join(sorted(map(self.bound, bounds)))

    def bound(self, bound: Json) -> str:
        kind, value = tagged(bound)
        if kind == "trait_bound":
            return ("?" if value["modifier"] == "maybe" else "") + self.path(value["trait"])
        return str(value) if kind == "outlives" else "use" + angled(tagged(it)[1] for it in value)

    def call(self, inputs: Iterable[Json], output: Json) -> str:
        result = f" -> {self.type(output)}" if output else ""
        return f"({', '.join(map(self.type, inputs))}){result}"

    def signature(self, signature: Json) -> str:
        return self.call((type for _, type in signature["inputs"]), signature["output"])

    def generics(self, generics: Json) -> tuple[str, str]:
        """The parameters, and a `where` clause with all their bounds, wherever those stand."""
        parameters, clauses = [], []
        for parameter in generics["params"]:
            name, (kind, detail) = parameter["name"], tagged(parameter["kind"])
            if kind == "lifetime":
                parameters.append(name)
                clauses += [f"{name}: {it}" for it in detail["outlives"]]
            elif kind == "const":
                parameters.append(f"const {name}: {self.type(detail['type'])}")
            elif not detail["is_synthetic"]:
                default = f" = {self.type(detail['default'])}" if detail["default"] else ""
                parameters.append(name + default)
                clauses += [f"{name}: {self.bound(it)}" for it in detail["bounds"]]
        for kind, detail in map(tagged, generics["where_predicates"]):
            if kind == "bound_predicate":
                subject = self.type(detail["type"])
                clauses += [f"{subject}: {self.bound(it)}" for it in detail["bounds"]]
            else:
                clauses += [f"{detail['lifetime']}: {it}" for it in detail["outlives"]]
        return angled(parameters), f" where {', '.join(sorted(clauses))}" if clauses else ""
