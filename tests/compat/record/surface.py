"""A crate's public items, from rustdoc's JSON, as Rust that compiles only while they stay as they are."""

import re

# A caller cannot name these traits, so a parameter that one of them bounds is replaced by a type that has it.
WITNESSES = {
    "CallOf": "clients::cashfree::resources::plans::CreateCall",
    "Mockable": "clients::cashfree::Client",
    "Provider": "clients::cashfree::Client",
    "SignedEvent": "clients::cashfree::webhooks::Event",
    "Wire": "clients::cashfree::types::PlanEntity",
}
# rustdoc shows no impl of them, so each is checked by a use, for the types that have this public trait.
USES = {
    "Endpoint": "fn f(mock: &clients::{module}::testing::Mock) {{ let _ = mock.on::<{type}>(); }}",
    "Serialize": "fn f() -> {type} {{ clients::cashfree::testing::example() }}",
}
# Where a foreign item is not at its crate's root, or its crate is reached through another.
FOREIGN = {
    "Date": "jiff::civil::Date",
    "DeserializeOwned": "serde::de::DeserializeOwned",
    "HeaderMap": "reqwest::header::HeaderMap",
}
CRATES = {"http": "reqwest", "url": "reqwest", "serde_core": "serde"}
KEYWORDS = (
    "abstract as async await become box break const continue do dyn else enum extern false final fn for gen if impl in "
    "let loop macro match mod move mut override priv pub ref return static struct trait true try type typeof unsafe "
    "unsized use virtual where while yield"
).split()
UNSTABLE = {"Freeze", "StructuralPartialEq", "TrivialClone", "UnsafeUnpin"}


def tagged(value):
    """The variant's name and content, of an enum in rustdoc's JSON."""
    return (value, None) if isinstance(value, str) else next(iter(value.items()))


def escaped(code):
    """rustdoc gives names without their `r#`."""
    return re.sub(rf"(?<=[.:])({'|'.join(KEYWORDS)})\b", r"r#\1", code)


class Crate:
    def __init__(self, document, root):
        self.document, self.root = document, root
        self.paths, self.items, self.reexports = {}, [], []
        self.collect(self.item(document["root"]), root)

    def item(self, number):
        return self.document["index"].get(str(number))

    def collect(self, module, path):
        for item in map(self.item, module["inner"]["module"]["items"]):
            kind, inner = tagged(item["inner"])
            name = item["name"]
            if kind == "use":
                name, item = inner["name"], self.item(inner["id"])
                if item is None or item["crate_id"]:
                    self.reexports.append(f"{path}::{name}")
                    continue
                if inner["is_glob"]:
                    self.collect(item, path)
                    continue
            if "module" in item["inner"]:
                self.collect(item, f"{path}::{name}")
            self.paths.setdefault(item["id"], f"{path}::{name}")
            self.items.append((f"{path}::{name}", item))

    def name(self, path):
        """How a caller writes an item, or None if it cannot."""
        if path["id"] in self.paths:
            return self.paths[path["id"]]
        known = self.document["paths"].get(str(path["id"]))
        if known is None or known["crate_id"] == 0:
            return None
        crate, *modules, name = known["path"]
        if crate in ("alloc", "core", "std"):
            return f"std::{modules[0]}::{name}"
        return FOREIGN.get(name, f"{CRATES.get(crate, crate)}::{name}")

    def members(self, item):
        kind, inner = tagged(item["inner"])
        if kind == "enum":
            return [self.item(number) for number in inner["variants"]]
        shape, fields = tagged(inner["kind"])
        numbers = fields["fields"] if isinstance(fields, dict) else fields or []
        return [self.item(number) for number in numbers]

    def impls(self, item):
        blocks = (self.item(number)["inner"]["impl"] for number in tagged(item["inner"])[1].get("impls", []))
        return [block for block in blocks if not (block["blanket_impl"] or block["is_negative"])]

    def checks(self):
        """Pairs of an item's path and one assertion about it."""
        for path in self.reexports:
            yield path, f"use {path} as _;"
        for path, item in self.items:
            kind, inner = tagged(item["inner"])
            if kind == "function":
                yield path, Scope(self).call(path, inner)
            elif kind == "type_alias":
                yield path, f"fn f(v: {path}) -> {Scope(self).type(inner['type'])} {{ v }}"
            elif kind in ("module", "trait"):
                yield path, f"use {path} as _;"
            elif kind in ("struct", "enum"):
                yield from self.shape(path, item)
                yield from self.behaviour(path, item)
            else:
                raise NotImplementedError(f"{path} is a {kind}")

    def shape(self, path, item):
        kind, inner = tagged(item["inner"])
        scope = Scope(self).declare(inner["generics"])
        names = [scope.bound.get(each["name"], each["name"]) for each in inner["generics"]["params"]]
        own = f"{path}<{', '.join(names)}>" if names else path
        members, closed = self.members(item), "non_exhaustive" not in item["attrs"]
        if kind == "struct":
            for field in filter(None, members):
                name, ty = field["name"], scope.type(field["inner"]["struct_field"])
                # A raw pointer, as a reference would coerce through a `Box`.
                yield f"{path}.{name}", scope.function(f"v: &{own}", f"*const {ty}", f"&raw const v.{name}")
            fields = tagged(inner["kind"])[1]
            if closed and all(members) and not (isinstance(fields, dict) and fields["has_stripped_fields"]):
                moved = ", ".join(f"{field['name']}: v.{field['name']}" for field in members)
                yield f"{path} literal", scope.function(f"v: {own}", own, f"{path} {{ {moved} }}")
            return
        is_plain = all(variant["inner"]["variant"]["kind"] == "plain" for variant in members)
        for number, variant in enumerate(members):
            name, fields = f"{path}::{variant['name']}", self.members(variant)
            taken = ", ".join(f"a{field['name']}: {scope.type(field['inner']['struct_field'])}" for field in fields)
            given = ", ".join(f"{field['name']}: a{field['name']}" for field in fields)
            yield name, scope.function(taken, own, f"{name} {{ {given} }}")
            if is_plain:
                yield f"{name} cast", f"assert!({name} as usize == {number});"
        if closed:
            arms = " | ".join(f"{path}::{variant['name']} {{ .. }}" for variant in members)
            yield f"{path} match", scope.function(f"v: {own}", "()", f"match v {{ {arms} => {{}} }}")

    def behaviour(self, path, item):
        traits = {}
        for block in self.impls(item):
            scope = Scope(self).declare(block["generics"])
            own = scope.bound["Self"] = scope.type(block["for"])
            members = list(filter(None, map(self.item, block["items"])))
            if block["trait"] is None:
                for method in members:
                    call = scope.copy().call(f"<{own}>::{method['name']}", method["inner"]["function"])
                    yield f"{path}::{method['name']}", call
                continue
            name = block["trait"]["path"].split("::")[-1]
            if name in USES and not scope.parameters:
                yield f"{path} mock", USES[name].format(type=own, module=path.split("::")[1])
            if name not in UNSTABLE and self.name(block["trait"]):
                types = [(each["name"], each["inner"].get("assoc_type")) for each in members]
                bound = scope.path(block["trait"], [f"{name} = {scope.type(ty['type'])}" for name, ty in types if ty])
                if "<&" in bound and "<&'" not in bound:
                    bound = "for<'r> " + bound.replace("<&", "<&'r ")
                if list(scope.parameters) == ["'de"]:
                    scope.parameters, bound = {}, FOREIGN["DeserializeOwned"]
                # Associated types go alone: two traits may give one the same name.
                group = (scope.function(f"v: {own}", "impl @", "v"), name if "=" in bound else "traits")
                traits.setdefault(group, []).append(bound)
        for (function, name), bounds in traits.items():
            yield f"{path} {name}", function.replace("@", " + ".join(bounds))


class Scope:
    """The generic parameters of one assertion, and types as it writes them."""

    def __init__(self, crate):
        self.crate, self.parameters, self.bound, self.clauses, self.elided = crate, {}, {}, [], None

    def copy(self):
        scope = Scope(self.crate)
        scope.parameters, scope.bound, scope.clauses = dict(self.parameters), dict(self.bound), list(self.clauses)
        return scope

    def declare(self, generics):
        named = [each for each in generics["params"] if not each["kind"].get("type", {}).get("is_synthetic")]
        bounds = [({"generic": each["name"]}, each["kind"].get("type", {}).get("bounds", [])) for each in named]
        clauses = [each["bound_predicate"] for each in generics["where_predicates"]]
        bounds += [(each["type"], each["bounds"]) for each in clauses]
        for ty, own in bounds:
            for trait in (bound["trait_bound"]["trait"] for bound in own if "trait_bound" in bound):
                if self.crate.name(trait) is None:
                    self.bound[ty["generic"]] = WITNESSES[trait["path"].split("::")[-1]]
        self.parameters |= {each["name"]: None for each in named if each["name"] not in self.bound}
        self.clauses += [
            f"{self.type(ty)}: {self.bounds(own)}" for ty, own in bounds if own and ty.get("generic") not in self.bound
        ]
        return self

    def function(self, inputs, output, body, prefix=""):
        parameters = sorted(self.parameters, key=lambda name: not name.startswith("'"))
        generics = f"<{', '.join(parameters)}>" if parameters else ""
        clauses = f" where {', '.join(self.clauses)}" if self.clauses else ""
        return f"{prefix}fn f{generics}({inputs}) -> {output}{clauses} {{ {body} }}"

    def call(self, path, function):
        before = set(self.parameters) | set(self.bound)
        self.declare(function["generics"])
        names = [each["name"] for each in function["generics"]["params"] if "type" in each["kind"]]
        named = [self.bound.get(name, name) for name in names if name in {*self.parameters, *self.bound} - before]
        inputs = []
        for name, ty in function["sig"]["inputs"]:
            self.elided = "'s" if name == "self" and "borrowed_ref" in ty else None
            self.parameters |= {self.elided: None} if self.elided else {}
            inputs.append(f"a{len(inputs)}: {self.type(ty)}")
        self.elided = "'s" if "'s" in self.parameters else None
        output = self.type(function["sig"]["output"] or {"tuple": []})
        arguments = ", ".join(f"a{number}" for number in range(len(inputs)))
        body = f"{path}{'::<' + ', '.join(named) + '>' if named else ''}({arguments})"
        if function["header"]["is_async"]:
            output = f"impl Future<Output = {output}> + Send"
        return self.function(", ".join(inputs), output, body, "const " if function["header"]["is_const"] else "")

    def lifetime(self, name):
        if name not in (None, "'_"):
            return name
        if name and not self.elided and "Self" not in self.bound:
            self.parameters["'i"] = None
            return "'i"
        return self.elided or name or ""

    def bounds(self, bounds):
        def write(kind, inner):
            if kind == "outlives":
                return inner
            return ("?" if inner["modifier"] == "maybe" else "") + self.path(inner["trait"])

        return " + ".join(write(*tagged(bound)) for bound in bounds)

    def path(self, path, more=()):
        name, (kind, inner) = self.crate.name(path), tagged(path["args"] or "none")
        if name is None:
            raise NotImplementedError(f"a caller cannot name {path['path']}")
        if kind == "parenthesized":
            output = self.type(inner["output"] or {"tuple": []})
            return f"{name}({', '.join(map(self.type, inner['inputs']))}) -> {output}"
        arguments = []
        for kind, argument in map(tagged, inner["args"] if inner else []):
            arguments.append(self.lifetime(argument) if kind == "lifetime" else self.type(argument))
        for each in inner["constraints"] if inner else []:
            arguments.append(f"{each['name']} = {self.type(each['binding']['equality']['type'])}")
        arguments += more
        return f"{name}<{', '.join(arguments)}>" if arguments else name

    def type(self, ty):
        kind, inner = tagged(ty)
        match kind:
            case "primitive":
                return inner
            case "generic":
                return self.bound.get(inner, inner)
            case "resolved_path":
                return self.path(inner)
            case "tuple":
                return "(" + "".join(f"{self.type(each)}, " for each in inner).strip() + ")"
            case "slice":
                return f"[{self.type(inner)}]"
            case "impl_trait":
                return f"impl {self.bounds(inner)}"
            case "borrowed_ref":
                target = self.type(inner["type"])
                words = [self.lifetime(inner["lifetime"]), "mut" if inner["is_mutable"] else ""]
                return "&" + " ".join([*filter(None, words), f"({target})" if "impl_trait" in inner["type"] else target])
            case "qualified_path":
                own, trait = self.type(inner["self_type"]), self.crate.name(inner["trait"])
                # An unnameable trait's associated type is the item of that name beside the witness.
                return f"<{own} as {trait}>::{inner['name']}" if trait else f"{own.rpartition('::')[0]}::{inner['name']}"
        raise NotImplementedError(f"the type {ty}")
