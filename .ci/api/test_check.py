"""The check on a small workspace, in which each module undergoes one change."""

import subprocess
from pathlib import Path

import check
import pytest

# Before, after, and the fact that is lost, in which `@` is the module.
BREAKS = {
    "removed_function": ("pub fn f() {}", "", "fn @::f()"),
    "parameter": ("pub fn f(_: u8) {}", "pub fn f(_: u16) {}", "fn @::f(u8)"),
    "result": (
        "pub struct S; impl S { pub fn f(&self) -> Option<u8> { None } }",
        "pub struct S; impl S { pub fn f(&self) -> Option<i8> { None } }",
        "fn @::S::f(&@::S) -> Option<u8>",
    ),
    "bound": ("pub fn f<T>(_: T) {}", "pub fn f<T: Copy>(_: T) {}", "fn @::f<T>(T)"),
    "constness": ("pub const fn f() {}", "pub fn f() {}", "const fn @::f"),
    "variant": ("pub enum E { A }", "pub enum E { A, B }", "@::E is matched by A"),
    "sealed": ("pub enum E { A }", "#[non_exhaustive] pub enum E { A }", "@::E is matched by A"),
    "renumbered": ("pub enum E { A, B }", "pub enum E { B, A }", "@::E::A as isize == 0"),
    "payload": ("pub enum E { A(u8) }", "pub enum E { A(i8) }", "field @::E::A.0: u8"),
    "field": (
        "pub struct S { pub a: u8 }",
        "pub struct S { pub a: u8, b: u8 }",
        "@::S is built from { a }",
    ),
    "derive": ("#[derive(Clone)] pub struct S;", "pub struct S;", "impl Clone for @::S"),
    "auto_trait": ("pub struct S(u8);", "pub struct S(std::rc::Rc<u8>);", "impl Send for @::S"),
    "required": ("pub trait T {}", "pub trait T { fn f(); }", "@::T is implemented with {  }"),
    "re_export": ("pub use lower::Low;", "", "use lower::Low as @::Low"),
    "look_alike": ("pub use lower::Low;", "pub struct Low;", "use lower::Low as @::Low"),
}

HARMLESS = {
    "added": ("", "pub fn f() {}"),
    "open_enum": ("#[non_exhaustive] pub enum E { A }", "#[non_exhaustive] pub enum E { A, B }"),
    "private_field": ("pub struct S { a: u8 }", "pub struct S { b: i8, c: u8 }"),
    "provided": ("pub trait T {}", "pub trait T { fn f(&self) {} }"),
    "respelt": (
        "pub struct S; impl S { pub fn f<T: Copy>(_a: T) -> S { S } }",
        "pub struct S; impl S { pub const fn f<T>(_b: T) -> Self where T: Copy { S } }",
    ),
    "moved": (
        "mod a { pub struct S; } pub use a::S; pub fn f(_: S) {}",
        "mod b { pub struct S; } pub use b::*; pub fn f(_: S) {}",
    ),
    "moved_down": (
        "pub struct Moved; impl Moved { pub fn f() {} } pub fn g(_: Moved) {}",
        "pub use lower::Moved; pub fn g(_: Moved) {}",
    ),
}

LOWER = (
    "mod inner { pub struct Low; } pub use inner::Low;",
    "pub struct Low; mod new { pub struct Moved; impl Moved { pub fn f() {} } } pub use new::*;",
)


def write_workspace(root: Path, version: int) -> Path:
    cases = {**BREAKS, **HARMLESS}
    upper = "\n".join(f"pub mod {name} {{ {case[version]} }}" for name, case in cases.items())
    features = "[features]\nextra = []" if version == 0 else ""
    for name, code, manifest in [
        ("lower", LOWER[version], features),
        ("upper", upper, "[dependencies]\nlower.path = '../lower'"),
    ]:
        (root / name / "src").mkdir(parents=True)
        (root / name / "src" / "lib.rs").write_text(f"#![allow(unused)]\n{code}")
        package = f"[package]\nname = '{name}'\nversion = '0.1.0'\nedition = '2024'\n"
        (root / name / "Cargo.toml").write_text(package + manifest)
    (root / "Cargo.toml").write_text("[workspace]\nresolver = '3'\nmembers = ['lower', 'upper']")
    subprocess.run(["cargo", "generate-lockfile", "--offline"], cwd=root, check=True)
    return root


@pytest.fixture(scope="module")
def lost(tmp_path_factory: pytest.TempPathFactory) -> set[str]:
    root = tmp_path_factory.mktemp("api")
    before, after = write_workspace(root / "before", 0), write_workspace(root / "after", 1)
    today = check.read(after, root / "target")
    promised, offered = check.facts(check.read(before, root / "target", "release"), today)
    return promised - offered


@pytest.mark.parametrize("name", BREAKS)
def test_a_break_is_found(lost: set[str], name: str) -> None:
    assert BREAKS[name][2].replace("@", f"upper::{name}") in lost


@pytest.mark.parametrize("name", HARMLESS)
def test_a_harmless_change_is_let_through(lost: set[str], name: str) -> None:
    assert [fact for fact in lost if f"upper::{name}::" in fact] == []


def test_a_removed_feature_is_found(lost: set[str]) -> None:
    assert "feature lower/extra" in lost
