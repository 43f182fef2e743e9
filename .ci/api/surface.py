"""What a workspace's libraries offer, as facts that a caller may rely on.

Each fact is a line of text. A later version is compatible if it has every fact of the earlier
one, so what must not grow, such as an exhaustive enum, is a single fact that lists its members.
"""

from collections import defaultdict
from collections.abc import Collection, Iterator
from dataclasses import dataclass, replace

from render import Json, Renderer, tagged

# An item's kind, and the path at which it is defined.
Key = tuple[str, str]

# Of other crates' traits, only these crates' are promised.
PROMISED_CRATES = {"core", "alloc", "std", "serde", "serde_core"}
UNSTABLE_TRAITS = {"Freeze", "UnsafeUnpin", "StructuralPartialEq", "TrivialClone"}


@dataclass(frozen=True)
class Crate:
    """One library's rustdoc JSON. Its ids mean nothing in another's."""

    document: Json

    def item(self, id: int) -> Json:
        return self.document["index"][str(id)]

    def key(self, id: int) -> Key:
        if summary := self.document["paths"].get(str(id)):
            return summary["kind"], "::".join(summary["path"])
        return "private", f"{self.item(self.document['root'])['name']}::{id}"

    def items(self) -> Iterator[Json]:
        return (it for it in self.document["index"].values() if it["crate_id"] == 0)


class Surface:
    def __init__(self, documents: Collection[Json], released: Collection[str] = ()) -> None:
        """An item is named by a path in `released` if it has one, so that it may move."""
        self.crates = [Crate(document) for document in documents]
        self.defined = {
            crate.key(it["id"]): (crate, it) for crate in self.crates for it in crate.items()
        }
        self.routes: dict[Key, list[str]] = defaultdict(list)
        for crate in self.crates:
            root = crate.key(crate.document["root"])
            self.walk(root, root[1], ())
        self.names = {
            key: min(paths, key=lambda it: (it not in released, it.count("::"), it))
            for key, paths in self.routes.items()
        }

    def paths(self) -> set[str]:
        return {path for paths in self.routes.values() for path in paths}

    def walk(self, key: Key, path: str, above: tuple[Key, ...]) -> None:
        self.routes[key].append(path)
        if key[0] == "module" and key not in above:
            for name, member in self.members(key):
                self.walk(member, f"{path}::{name}", (*above, key))

    def members(self, key: Key) -> Iterator[tuple[str, Key]]:
        """What `use path::*` brings from a module or an enum."""
        if key not in self.defined:
            return
        crate, item = self.defined[key]
        kind, inner = tagged(item["inner"])
        for member in map(crate.item, inner["variants" if kind == "enum" else "items"]):
            match tagged(member["inner"]):
                case "use", {"is_glob": True, "id": id}:
                    yield from self.members(crate.key(id))
                case "use", {"name": name, "id": id}:
                    yield name, crate.key(id)
                case _:
                    yield member["name"], crate.key(member["id"])

    def name(self, key: Key) -> str:
        if key in self.names:
            return self.names[key]
        if key in self.defined or key[0] == "private":
            return "_"
        # Other crates move their items between private modules too.
        crate, *_, last = key[1].split("::") * 2
        return last if crate in PROMISED_CRATES else f"{crate}::{last}"

    def renderer(self, crate: Crate) -> Renderer:
        return Renderer(lambda id: self.name(crate.key(id)))

    def facts(self) -> set[str]:
        facts = set()
        for key, paths in self.routes.items():
            name = self.names[key]
            facts |= {f"use {name} as {path}" for path in paths if path != name}
            if key in self.defined:
                crate, item = self.defined[key]
                facts |= set(describe(crate, self.renderer(crate), name, item))
            else:
                facts.add(f"{key[0]} {name} = {key[1]}")
        for crate in self.crates:
            for kind, inner in (tagged(it["inner"]) for it in crate.items()):
                if kind == "impl" and self.is_promised(crate, inner):
                    facts |= set(describe_impl(crate, self.renderer(crate), inner))
        return facts

    def is_promised(self, crate: Crate, impl: Json) -> bool:
        if impl["blanket_impl"] or impl["is_negative"]:
            return False
        for key in map(crate.key, mentioned([impl["trait"], impl["for"]])):
            path = key[1].split("::")
            standard = path[0] in PROMISED_CRATES and path[-1] not in UNSTABLE_TRAITS
            if not standard and key not in self.names:
                return False
        return True


def mentioned(value: Json) -> Iterator[int]:
    """The ids of all the types and traits in a piece of JSON."""
    if isinstance(value, dict):
        if "id" in value:
            yield value["id"]
        value = list(value.values())
    if isinstance(value, list):
        for part in value:
            yield from mentioned(part)


def describe(crate: Crate, rust: Renderer, name: str, item: Json) -> Iterator[str]:
    kind, inner = tagged(item["inner"])
    generics = inner.get("generics") if isinstance(inner, dict) else None
    parameters, clause = rust.generics(generics) if generics else ("", "")
    match kind:
        case "function":
            header, signature = inner["header"], inner["sig"]
            words = "async " * header["is_async"] + "unsafe " * header["is_unsafe"]
            yield f"{words}fn {name}{parameters}{rust.signature(signature)}{clause}"
            if header["is_const"]:
                yield f"const fn {name}"
            if signature["inputs"] and signature["inputs"][0][0] == "self":
                yield f"fn {name} takes self"
        case "constant" | "assoc_const" | "static":
            yield f"{'static' if kind == 'static' else 'const'} {name}: {rust.type(inner['type'])}"
        case "type_alias" | "assoc_type":
            bounds = f": {rust.bounds(inner['bounds'])}" if inner.get("bounds") else ""
            value = f" = {rust.type(inner['type'])}" if inner["type"] else ""
            yield f"type {name}{parameters}{bounds}{value}{clause}"
        case "struct" | "variant":
            yield f"{kind} {name}{parameters}{clause}"
            yield from describe_fields(crate, rust, name, item)
        case "enum":
            yield f"enum {name}{parameters}{clause}"
            yield from describe_variants(crate, rust, name, item)
        case "trait":
            bounds = f": {rust.bounds(inner['bounds'])}" if inner["bounds"] else ""
            yield f"{'unsafe ' * inner['is_unsafe']}trait {name}{parameters}{bounds}{clause}"
            yield from describe_trait(crate, rust, name, inner)
        case "module" | "macro":
            yield f"{kind} {name}"
        case _:
            raise ValueError(f"{name} is an item of an unknown kind: {kind}")


def describe_fields(crate: Crate, rust: Renderer, name: str, item: Json) -> Iterator[str]:
    match tagged(tagged(item["inner"])[1]["kind"]):
        case "tuple", ids:
            pattern, hidden = "({})", None in ids
        case _, {"fields": ids, "has_stripped_fields": hidden}:
            pattern = "{{ {} }}"
        case _:
            pattern, hidden, ids = "its name alone", False, []
    fields = {it["name"]: it for it in (crate.item(id) for id in ids if id is not None)}
    for field, it in fields.items():
        yield f"field {name}.{field}: {rust.type(it['inner']['struct_field'])}"
    if not hidden and "non_exhaustive" not in item["attrs"]:
        yield f"{name} is built from {pattern.format(', '.join(sorted(fields)))}"


def describe_variants(crate: Crate, rust: Renderer, name: str, item: Json) -> Iterator[str]:
    enum = item["inner"]["enum"]
    variants = {it["name"]: it for it in map(crate.item, enum["variants"])}
    castable = all(it["inner"]["variant"]["kind"] == "plain" for it in variants.values())
    number = -1
    for variant, it in variants.items():
        yield from describe(crate, rust, f"{name}::{variant}", it)
        stated = it["inner"]["variant"]["discriminant"]
        number = int(stated["value"]) if stated else number + 1
        if castable:
            yield f"{name}::{variant} as isize == {number}"
    if not enum["has_stripped_variants"] and "non_exhaustive" not in item["attrs"]:
        yield f"{name} is matched by {' | '.join(sorted(variants))}"


def describe_trait(crate: Crate, rust: Renderer, name: str, trait: Json) -> Iterator[str]:
    required = []
    for member in map(crate.item, trait["items"]):
        yield from describe(crate, rust, f"{name}::{member['name']}", member)
        kind, inner = tagged(member["inner"])
        if not inner[{"function": "has_body", "assoc_const": "value", "assoc_type": "type"}[kind]]:
            required.append(member["name"])
    yield f"{name} is implemented with {{ {', '.join(sorted(required))} }}"
    if trait["is_dyn_compatible"]:
        yield f"dyn {name}"


def describe_impl(crate: Crate, rust: Renderer, impl: Json) -> Iterator[str]:
    subject = rust.type(impl["for"])
    rust = replace(rust, self_type=subject)
    parameters, clause = rust.generics(impl["generics"])
    members = [crate.item(id) for id in impl["items"]]
    if impl["trait"]:
        trait = rust.path(impl["trait"])
        yield f"impl{parameters} {trait} for {subject}{clause}"
        # The trait fixes the rest.
        members = [it for it in members if "assoc_type" in it["inner"]]
        subject = f"<{subject} as {trait}>"
    for member in members:
        for fact in describe(crate, rust, f"{subject}::{member['name']}", member):
            yield f"{fact}, in an impl{clause}" if clause else fact
