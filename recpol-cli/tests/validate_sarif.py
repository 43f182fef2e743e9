"""Validates a log against the SARIF 2.1.0 schema, as shipped in the serde-sarif crate."""

import json
import os
import subprocess
import sys
from pathlib import Path

from jsonschema import Draft7Validator


def schema_path() -> Path:
    manifest = Path(__file__).parent.parent / "Cargo.toml"
    command = [os.environ.get("CARGO", "cargo"), "metadata", "--format-version=1"]
    metadata = json.loads(subprocess.check_output([*command, "--manifest-path", str(manifest)]))
    package = next(it for it in metadata["packages"] if it["name"] == "serde-sarif")
    return Path(package["manifest_path"]).parent / "src" / "schema.json"


def main(log_path: str) -> None:
    validator = Draft7Validator(json.loads(schema_path().read_text(encoding="utf-8")))
    log = json.loads(Path(log_path).read_text(encoding="utf-8"))
    validator.validate(log)

    log["runs"][0]["results"][0]["level"] = "fatal"
    assert not validator.is_valid(log), "the schema accepts anything"


if __name__ == "__main__":
    main(sys.argv[1])
