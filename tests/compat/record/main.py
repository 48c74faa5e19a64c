#!/usr/bin/env python3
"""Records a release in `recorded/`. Usage: main.py CHECKOUT_OF_THE_RELEASE (which is left as it is)."""

import gzip
import json
import os
import re
import shutil
import subprocess
import sys
from pathlib import Path

sys.dont_write_bytecode = True
from surface import Crate, escaped, tagged

HERE = Path(__file__).resolve().parent
TARGET = HERE.parents[2] / "target"
WORK = TARGET / "release-copy"
PACKAGES = ["billing-clients", "billing-codegen"]
FIXTURES = ["tests/fixtures/cases/*/spec.yaml", "tests/fixtures/calls/*.yaml", "tests/generator/specs/*.yaml"]


def run(*command):
    variables = os.environ | {"CARGO_TARGET_DIR": str(TARGET), "RUSTC_WORKSPACE_WRAPPER": str(HERE / "main.py")}
    return subprocess.run(command, cwd=WORK, env=variables, stdout=subprocess.PIPE, text=True, check=True).stdout


def save(name, text):
    (HERE.parent / "recorded" / f"{name}.gz").write_bytes(gzip.compress(text.encode(), mtime=0))


def read(*patterns):
    paths = sorted(path for pattern in patterns for path in WORK.glob(pattern))
    return {path.relative_to(WORK).as_posix(): path.read_text() for path in paths}


def programs():
    """Each example, and each Rust block of the docs, with whether it runs without an account."""
    for path, text in read("examples/*.rs").items():
        if "fn main" in text:
            yield path, text, True
    for path, page in read("README.md", "docs/**/*.md").items():
        for number, (mark, block) in enumerate(re.findall(r"^```rust(,no_run)?\n(.*?)^```", page, re.M | re.S)):
            text = re.sub(r"^#( |$)", "", block, flags=re.M)
            if "fn main" not in text:
                text = f"fn main() -> impl std::process::Termination {{\n{text}}}\n"
            yield f"{path}_{number}", text, not mark


def compile_and_document(rustc, *arguments):
    """Stands in for rustc, as only here are a crate's exact flags known."""
    code = subprocess.run([rustc, *arguments], close_fds=False).returncode
    pairs = list(zip(arguments, arguments[1:]))
    if code == 0 and ("--crate-type", "lib") in pairs and os.environ.get("CARGO_PKG_NAME") in PACKAGES:
        flags = [word for pair in pairs if pair[0] in ("--crate-name", "--cfg", "--extern", "-L") for word in pair]
        flags += [word for word in arguments if word.startswith("--edition") or word.endswith("lib.rs")]
        unstable = ["-Zunstable-options", "--output-format=json", f"--out-dir={WORK}"]
        subprocess.run(["rustdoc", *flags, *unstable], env=os.environ | {"RUSTC_BOOTSTRAP": "1"}, close_fds=False, check=True)
    return code


def samples(crate):
    """Calls of `print` in values.rs: each type's example, a value with all its fields, and each variant."""
    for path, item in crate.items:
        module = path.split("::")[1]
        traits = [block["trait"]["path"].split("::")[-1] for block in crate.impls(item) if block["trait"]]
        if "Serialize" not in traits or tagged(item["inner"])[1]["generics"]["params"]:
            continue
        # Another module has no example of this type, so it makes one up.
        made_up = f"clients::{'pabbly' if module == 'razorpay' else 'razorpay'}::testing::example()"
        if "struct" in item["inner"]:
            example = f"clients::{module}::testing::example()" if path.count("::") > 1 else made_up
            values = [("_", example), ("_", made_up)]
        else:
            variants = [(f"{path}::{each['name']}", crate.members(each)) for each in crate.members(item)]
            values = [(f"{name}(_)", f"{name}({made_up})") if fields else (name, name) for name, fields in variants]
            if path.endswith("webhooks::Event"):
                events = f"clients::{module}::testing::events()"
                yield f'for event in {events} {{ print::<{path}>("{path}", "_", || event, |_| true); }}'
        for pattern, value in values:
            yield f'print::<{path}>("{path}", "{pattern}", || {value}, |v| matches!(v, {pattern}));'


def main(release):
    shutil.rmtree(WORK, ignore_errors=True)
    shutil.copytree(release, WORK, ignore=shutil.ignore_patterns(".git", "target"), copy_function=shutil.copy)
    manifest = (WORK / "generated/Cargo.toml").read_text()
    callers = [{"name": name, "text": text, "runs": runs} for name, text, runs in programs()]

    # With no settings and the fixtures as providers, one crate holds everything, its runtime included.
    (WORK / "codegen.toml").unlink(missing_ok=True)
    for path, text in read(*FIXTURES).items():
        name = Path(path).parent.name if path.endswith("/spec.yaml") else Path(path).stem
        (WORK / "specs" / name).mkdir()
        (WORK / "specs" / name / "openapi.yaml").write_text(text)
    run("cargo", "xtask", "codegen")
    commands = re.findall(r"^  (?!help)([a-z-]+)  ", run("cargo", "xtask", "--help"), re.M)
    helps = {command: run("cargo", "xtask", *command.split(), "-h") for command in ["", *commands]}

    files = {"specs": read("specs/*/*"), "callers": callers, "manifest": manifest, "helps": helps}
    save("files.json", json.dumps(files))
    record_items()


def record_items():
    (WORK / "tests/tests").mkdir(exist_ok=True)
    shutil.copy(HERE / "values.rs", WORK / "tests/tests/record.rs")
    test = ["cargo", "test", "--workspace", "--test=record", "--", "--show-output"]
    (WORK / "tests/tests/samples.rs.in").write_text("{}")
    run(*test)
    clients = Crate(json.loads((WORK / "billing_clients.json").read_text()), "clients")
    codegen = Crate(json.loads((WORK / "billing_codegen.json").read_text()), "billing_codegen")
    (WORK / "tests/tests/samples.rs.in").write_text("{\n" + "\n".join(samples(clients)) + "\n}")
    values = dict.fromkeys(re.findall(r"^.* value\t.*\n", run(*test), re.M))

    checks = [*clients.checks(), *codegen.checks()]
    save("surface.tsv", "".join(f"{key}\t{escaped(code)}\n" for key, code in checks))
    save("values.tsv", "".join(values))


if __name__ == "__main__":
    if Path(sys.argv[1]).stem == "rustc":
        sys.exit(compile_and_document(*sys.argv[1:]))
    main(sys.argv[1])
