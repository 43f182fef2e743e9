"""Every feature of `recpol lsp`, through pytest-lsp as VS Code and as Neovim.

`RECPOL` names the command, if it is not the workspace's debug build.
"""

import asyncio
import os
from collections.abc import AsyncIterator, Sequence
from dataclasses import dataclass
from pathlib import Path

import pytest
import pytest_asyncio
from lsprotocol import types as lsp
from pygls.exceptions import JsonRpcException
from pygls.workspace import TextDocument
from pytest_lsp import ClientServerConfig, LanguageClient, client_capabilities

COMMAND = os.environ.get("RECPOL", str(Path(__file__).parents[3] / "target/debug/recpol"))
pytestmark = pytest.mark.asyncio

PACK = """name = "ours"
[[rule]]
id = "WIDE-DOOR"
applies_to = "door"
require = "clear_width >= 850"
source = "Our brief"
clause = "4.2"
"""

# What is asked about comes after an accent and an emoji on its line.
PLANISYN = """< DWL.flat |
  { < ENT.Entrée | D: 2100,3100 | B: 50 | O: D1@S500 width=900 leaf=sliding > }
  { < BED.main | A: label="é🛏" | D: 3100,3100 | B: 50 | An: Entrée.E 0 > }
  \"\"\"é🚪\"\"\" { DOOR Entrée main width=800 leaf=sliding }
>
"""
PLANSCRIPT = """plan { footprint rect (0, 0) (9, 5)
  room hall { rect (0, 0) (2, 3) }
  room bed { label "é🛏" rect size (4, 3) attach east_of hall }
}
"""
RECPOL = """< s^Box | { MakeShape 1,1 : 3,2 } >
\"\"\"é📦\"\"\" < f^Crate | { CallShape < s^Box > } >
"""


@dataclass(frozen=True)
class Sample:
    """A sound file, whose last `name` is a reference to a declaration on `line`."""

    file: str
    text: str
    name: str
    line: int
    measure: str
    outline: list[str]


SAMPLES = [
    Sample("a.psyn", PLANISYN, "Entrée", 1, "Floor area: 6 m²", ["flat"]),
    Sample("a.psc", PLANSCRIPT, "hall", 1, "6 m²", ["plan"]),
    Sample("a.rp", RECPOL, "Box", 0, "3 by 2", ["s^Box", "f^Crate"]),
]
each_language = pytest.mark.parametrize("sample", SAMPLES, ids=lambda sample: sample.file)


class Editor:
    """A client with one file open."""

    def __init__(self, client: LanguageClient, folder: Path) -> None:
        self.client, self.folder = client, folder
        self.document = lsp.TextDocumentIdentifier("")
        self.text, self.version = "", 0

    async def diagnostics(self) -> Sequence[lsp.Diagnostic]:
        await self.client.wait_for_notification(lsp.TEXT_DOCUMENT_PUBLISH_DIAGNOSTICS)
        return self.client.diagnostics[self.document.uri]

    async def open(self, file: str, text: str) -> Sequence[lsp.Diagnostic]:
        self.document, self.text = lsp.TextDocumentIdentifier((self.folder / file).as_uri()), text
        item = lsp.TextDocumentItem(self.document.uri, "", self.version, text)
        self.client.text_document_did_open(lsp.DidOpenTextDocumentParams(item))
        return await self.diagnostics()

    async def type(self, text: str) -> Sequence[lsp.Diagnostic]:
        self.text, self.version = text, self.version + 1
        self.client.text_document_did_change(
            lsp.DidChangeTextDocumentParams(
                lsp.VersionedTextDocumentIdentifier(self.version, self.document.uri),
                [lsp.TextDocumentContentChangeWholeDocument(text)],
            )
        )
        return await self.diagnostics()

    async def apply(self, edits: Sequence[lsp.TextEdit]) -> Sequence[lsp.Diagnostic]:
        """pygls makes the edits, so that it is what counts the positions."""
        buffer = TextDocument(self.document.uri, self.text)
        for edit in sorted(edits, key=lambda edit: edit.range.start, reverse=True):
            buffer.apply_change(lsp.TextDocumentContentChangePartial(edit.range, edit.new_text))
        return await self.type(buffer.source)

    async def accept(self, edit: lsp.WorkspaceEdit | None) -> Sequence[lsp.Diagnostic]:
        assert edit and edit.changes
        return await self.apply(edit.changes[self.document.uri])

    async def fix(self, diagnostic: lsp.Diagnostic) -> Sequence[lsp.Diagnostic]:
        context = lsp.CodeActionContext([diagnostic])
        actions = await self.client.text_document_code_action_async(
            lsp.CodeActionParams(self.document, diagnostic.range, context)
        )
        assert actions and isinstance(actions[0], lsp.CodeAction)
        return await self.accept(actions[0].edit)

    async def hover(self, word: str) -> str:
        params = lsp.HoverParams(self.document, self.last(word).start)
        hover = await self.client.text_document_hover_async(params)
        assert hover and isinstance(hover.contents, lsp.MarkupContent)
        return hover.contents.value

    def last(self, word: str) -> lsp.Range:
        def position(offset: int) -> lsp.Position:
            *above, line = self.text[:offset].split("\n")
            return lsp.Position(len(above), len(line.encode("utf-16-le")) // 2)

        start = self.text.rindex(word)
        return lsp.Range(position(start), position(start + len(word)))


async def start(kind: str, folder: Path, *flags: str, settings: object = None) -> Editor:
    client = await ClientServerConfig(server_command=[COMMAND, "lsp", *flags]).start()
    assert isinstance(client, LanguageClient)
    await client.initialize_session(
        lsp.InitializeParams(
            client_capabilities(kind), root_uri=folder.as_uri(), initialization_options=settings
        )
    )
    return Editor(client, folder)


async def stop(editor: Editor) -> None:
    await asyncio.wait_for(editor.client.shutdown_session(), timeout=60)
    await editor.client.stop()  # type: ignore[no-untyped-call]


@pytest_asyncio.fixture(params=["visual-studio-code", "neovim"])
async def editor(request: pytest.FixtureRequest, tmp_path: Path) -> AsyncIterator[Editor]:
    folder = tmp_path / "my plåns"
    folder.mkdir()
    editor = await start(request.param, folder)
    yield editor
    await stop(editor)


@each_language
async def test_a_slip_is_marked_as_it_is_typed_and_mended(editor: Editor, sample: Sample) -> None:
    assert not await editor.open(sample.file, sample.text)
    slip = sample.name + sample.name[-1]
    [error, *_] = await editor.type(slip.join(sample.text.rsplit(sample.name, 1)))
    place = editor.last(slip)
    assert error.severity == lsp.DiagnosticSeverity.Error
    assert error.range.start <= place.start < place.end <= error.range.end
    assert not await editor.fix(error)
    assert editor.text == sample.text

    await editor.type("?")
    editor.client.text_document_did_close(lsp.DidCloseTextDocumentParams(editor.document))
    assert not await editor.diagnostics()


@each_language
async def test_a_name_is_explained_found_and_changed(editor: Editor, sample: Sample) -> None:
    await editor.open(sample.file, sample.text)
    client, document, place = editor.client, editor.document, editor.last(sample.name)
    assert sample.measure in await editor.hover(sample.name)

    found = await client.text_document_definition_async(lsp.DefinitionParams(document, place.start))
    assert isinstance(found, lsp.Location) and found.range.start.line == sample.line
    uses = await client.text_document_references_async(
        lsp.ReferenceParams(lsp.ReferenceContext(True), document, place.start)
    )
    assert uses and len(uses) == sample.text.count(sample.name) and uses[-1].range == place

    prepare = lsp.PrepareRenameParams(document, place.end)
    assert await client.text_document_prepare_rename_async(prepare) == place
    with pytest.raises(JsonRpcException, match="a name is"):
        await client.text_document_rename_async(lsp.RenameParams(document, place.end, "a b"))
    edit = await client.text_document_rename_async(lsp.RenameParams(document, place.end, "lobby"))
    assert not await editor.accept(edit)
    assert editor.text == sample.text.replace(sample.name, "lobby")


@each_language
async def test_a_half_typed_name_is_completed(editor: Editor, sample: Sample) -> None:
    before = sample.text.rsplit(sample.name, 1)[0]
    await editor.open(sample.file, before + sample.name[:2])
    params = lsp.CompletionParams(editor.document, editor.last(sample.name[:2]).end)
    items = await editor.client.text_document_completion_async(params)
    assert isinstance(items, Sequence)
    [edit] = [item.text_edit for item in items if item.label == sample.name]
    assert isinstance(edit, lsp.TextEdit)
    await editor.apply([edit])
    assert editor.text == before + sample.name


@each_language
async def test_outline_and_formatting(editor: Editor, sample: Sample) -> None:
    await editor.open(sample.file, sample.text.replace(" {", "     {"))
    params = lsp.DocumentSymbolParams(editor.document)
    symbols = await editor.client.text_document_document_symbol_async(params)
    assert symbols and [symbol.name for symbol in symbols] == sample.outline

    options = lsp.FormattingOptions(tab_size=2, insert_spaces=True)
    formatting = lsp.DocumentFormattingParams(editor.document, options)
    assert not await editor.apply(
        await editor.client.text_document_formatting_async(formatting) or []
    )
    file = editor.folder / sample.file
    file.write_text(editor.text, encoding="utf-8")
    command = await asyncio.create_subprocess_exec(COMMAND, "fmt", "--check", file)
    assert await command.wait() == 0


async def test_a_pack_is_set_explained_met_and_read_again(editor: Editor) -> None:
    (editor.folder / "ours.toml").write_text(PACK, encoding="utf-8")
    assert not await editor.open("a.psyn", PLANISYN)
    editor.client.workspace_did_change_configuration(
        lsp.DidChangeConfigurationParams({"recpol": {"rules": ["ours.toml"]}})
    )
    [error] = await editor.diagnostics()
    assert error.code == "WIDE-DOOR" and error.range.start == editor.last("{ DOOR").start
    assert "Our brief, 4.2" in await editor.hover("DOOR")
    assert not await editor.fix(error)
    assert "width=850" in editor.text and editor.text.startswith(PLANISYN.split("DOOR")[0])

    (editor.folder / "ours.toml").write_text(PACK.replace("850", "880"), encoding="utf-8")
    editor.client.text_document_did_save(lsp.DidSaveTextDocumentParams(editor.document))
    assert [error.code for error in await editor.diagnostics()] == ["WIDE-DOOR"]


async def test_packs_come_from_the_flag_and_from_the_first_settings(tmp_path: Path) -> None:
    (tmp_path / "ours.toml").write_text(PACK, encoding="utf-8")
    settings = {"rules": "ours.toml", "units": "imperial"}
    editor = await start("neovim", tmp_path, "--rules", "sda-robust", settings=settings)
    messages = {found.code: found.message for found in await editor.open("a.psyn", PLANISYN)}
    await stop(editor)
    assert "SDA-DOOR-WIDTH" in messages and "31 1/2 in" in messages["WIDE-DOOR"]
