//! A file's bytes through the reader of its format.

use std::path::Path;

use plan_import::Import;
use planisyn::syntax::{Diagnostic, Diagnostics, decode};

use crate::{Language, Options, codes};

/// What a reader made of a file. It borrows nothing, so the bytes can go before the work starts.
pub(crate) enum Reading {
    Text(String),
    Import(Import),
    /// A drawing is kept even if it gives no dwelling, to choose layers and a region from.
    Drawing(Box<plan_dxf::Drawing>, Result<Import, Diagnostics>),
    #[cfg(feature = "ifc")]
    /// With the line of each element.
    Model(Box<plan_ifc::Ifc>, std::collections::HashMap<String, usize>),
}

pub(crate) fn read(
    name: &str,
    language: Language,
    bytes: &[u8],
    options: &Options,
) -> Result<Reading, Diagnostics> {
    let no_reader = |message| Err(Diagnostic::error(codes::NO_READER, message).into());
    match language {
        Language::Recpol | Language::Planisyn | Language::Planscript => {
            Ok(Reading::Text(decode(bytes)?.into_owned()))
        }
        Language::Sh3d => plan_sh3d::read(bytes, &options.import).map(Reading::Import),
        Language::Dxf => drawing(stem(name).unwrap_or("drawing"), bytes, options),
        #[cfg(feature = "ifc")]
        Language::Ifc => model(bytes, options),
        #[cfg(not(feature = "ifc"))]
        Language::Ifc => no_reader("this program was built without the reader of IFC models"),
        Language::Db => no_reader("a database can be read only from its own file"),
    }
}

/// A file's name without its folder or extension. Standard input has none.
pub(crate) fn stem(name: &str) -> Option<&str> {
    Path::new(name).file_stem()?.to_str().filter(|&stem| stem != "-")
}

fn drawing(name: &str, bytes: &[u8], options: &Options) -> Result<Reading, Diagnostics> {
    let (drawing, parts) = match plan_dxf::Drawing::read(bytes, &options.dxf) {
        Ok(drawing) => {
            let parts = drawing.to_parts(name, &options.import);
            (drawing, parts)
        }
        // It is still surveyed, to show what it has in place of the layer that was asked for.
        Err(error) if error.is(plan_dxf::codes::DXF_NO_MATCH) => {
            let drawing = plan_dxf::Drawing::read(bytes, &plan_dxf::Options::default());
            (drawing.map_err(|_| error.clone())?, Err(error))
        }
        Err(error) => return Err(error.into()),
    };
    let import = parts.map_err(Diagnostics::from).and_then(|it| it.import(&options.import));
    Ok(Reading::Drawing(Box::new(drawing), import))
}

#[cfg(feature = "ifc")]
fn model(bytes: &[u8], options: &Options) -> Result<Reading, Diagnostics> {
    let mut wanted = match options.wants_rooms_of_models() {
        true if options.proofs().is_none() => plan_ifc::import::lean_read_options(),
        true => plan_ifc::import::read_options(),
        false => plan_ifc::ReadOptions::new(),
    };
    if let Some(report) = &options.progress {
        wanted = wanted.with_progress(|at| report(at.done(), at.total()));
    }
    let ifc = plan_ifc::read_with(bytes, &wanted).map_err(Diagnostic::from)?;
    let lines = crate::step::lines(bytes, ifc.model());
    Ok(Reading::Model(Box::new(ifc), lines))
}
