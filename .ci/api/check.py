"""Fails unless today's libraries offer all that each commit in .ci/releases did."""

import difflib
import json
import os
import subprocess
import sys
import tempfile
from dataclasses import dataclass
from pathlib import Path

from render import Json
from surface import Surface

REPOSITORY = Path(__file__).resolve().parents[2]


@dataclass(frozen=True)
class Workspace:
    """The published libraries' rustdoc JSON, and facts about their manifests."""

    documents: list[Json]
    features: set[str]


def script(path: Path, line: str) -> str:
    path.write_text(f"#!/bin/sh\n{line}\n")
    path.chmod(0o755)
    return str(path)


def metadata(source: Path) -> Json:
    command = ["cargo", "metadata", "--no-deps", "--format-version=1"]
    return json.loads(subprocess.check_output(command, cwd=source))


def read(source: Path, target: Path, release: str | None = None) -> Workspace:
    """Documents a workspace, using the dependencies that are already built in `target`."""
    output = target / "api" / (release or "today")
    output.mkdir(parents=True, exist_ok=True)
    # Rustdoc's JSON is unstable. Were cargo to see RUSTC_BOOTSTRAP, it would rebuild everything.
    rustdoc = script(output / "rustdoc", 'RUSTC_BOOTSTRAP=1 exec rustdoc "$@"')
    environment = {
        **os.environ,
        "CARGO_BUILD_BUILD_DIR": str(target),
        "CARGO_TARGET_DIR": str(output),
        "RUSTDOC": rustdoc,
        "RUSTDOCFLAGS": "-Z unstable-options --output-format json --cap-lints allow",
    }
    if release:
        # Cargo files a wrapper's work apart. Without one it takes today's crates for the release's.
        environment["RUSTC_WORKSPACE_WRAPPER"] = script(output / "rustc", 'exec "$@"')
    command = "cargo doc --quiet --locked --workspace --lib --no-deps --all-features"
    subprocess.run(command.split(), cwd=source, env=environment, check=True)

    documents, features = [], set()
    for package in metadata(source)["packages"]:
        if package["publish"] == []:
            continue
        for feature, enabled in package["features"].items():
            fact = f"feature {package['name']}/{feature}"
            features.add(fact)
            features |= {f"{fact} turns on {it}" for it in enabled if it in package["features"]}
        for library in (it for it in package["targets"] if "lib" in it["kind"]):
            documents.append(json.loads((output / "doc" / f"{library['name']}.json").read_bytes()))
    return Workspace(documents, features)


def facts(released: Workspace, today: Workspace) -> tuple[set[str], set[str]]:
    """The facts of both, in the release's names."""
    before = Surface(released.documents)
    after = Surface(today.documents, before.paths())
    return before.facts() | released.features, after.facts() | today.features


def read_release(commit: str, target: Path) -> Workspace:
    try:
        archive = subprocess.check_output(["git", "archive", commit], cwd=REPOSITORY)
    except subprocess.CalledProcessError:
        sys.exit(f"{commit} is not in this clone: fetch it with `git fetch --unshallow`")
    with tempfile.TemporaryDirectory() as source:
        subprocess.run(["tar", "-x", "-C", source], input=archive, check=True)
        return read(Path(source), target, commit)


def main() -> int:
    lines = (REPOSITORY / ".ci" / "releases").read_text().splitlines()
    target = Path(metadata(REPOSITORY)["target_directory"])
    today, status = read(REPOSITORY, target), 0
    for commit in (line for line in lines if line and not line.startswith("#")):
        promised, offered = facts(read_release(commit, target), today)
        broken, added = promised - offered, offered - promised
        for fact in sorted(broken):
            print(f"- {fact}")
            for likeliest in difflib.get_close_matches(fact, added, n=1, cutoff=0.85):
                print(f"+ {likeliest}")
        print(f"{commit}: {len(broken)} of {len(promised)} facts of its API are broken")
        status |= bool(broken)
    return status


if __name__ == "__main__":
    sys.exit(main())
