//! The samples are copies of examples, since a package holds only its own files and not every
//! checkout has links. `RECPOL_BLESS=1` copies them again.

use std::path::Path;
use std::{env, fs};

#[test]
fn each_sample_is_the_example_of_its_name() {
    let own = Path::new(env!("CARGO_MANIFEST_DIR"));
    for sample in own.join("samples").read_dir().unwrap().map(Result::unwrap) {
        let (path, name) = (sample.path(), sample.file_name());
        let example = fs::read(own.join("../examples").join(name)).unwrap();
        if env::var_os("RECPOL_BLESS").is_some_and(|it| it == "1") {
            fs::write(&path, &example).unwrap();
        }
        let is_fresh = !path.is_symlink() && fs::read(&path).unwrap() == example;
        assert!(is_fresh, "{} is stale: run the tests with RECPOL_BLESS=1", path.display());
    }
}
