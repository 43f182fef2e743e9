//! A finished drawing, and the formats that it is written in.

use planisyn::Plan;
use planisyn::world::World;

use crate::layout::sheet::Sheet;
use crate::output::{self, svg};
use crate::scene::{Layer, Scene};
use crate::{Error, Findings, Options, Thumbnail, contact, dwelling, script, world};

/// A sheet that is laid out and ready to write. The same input always gives the same bytes.
///
/// Each way to make one fails with [`Error::Empty`] or [`Error::Limit`], and in no other way.
#[derive(Clone, Debug)]
pub struct Drawing {
    pub(crate) scene: Scene,
    pub(crate) id_prefix: String,
}

impl Drawing {
    /// The dwellings of one PlaniSyn document, with a panel for each storey.
    pub fn of_plans(plans: &[Plan], findings: &Findings, options: &Options) -> Result<Self, Error> {
        Ok(Self::new(dwelling::sheet(plans, findings, options)?, options))
    }

    /// A PlanScript plan, with its sloping walls, zones, courtyards and street.
    pub fn of_script(
        plan: &planscript::Plan,
        findings: &Findings,
        options: &Options,
    ) -> Result<Self, Error> {
        Ok(Self::new(script::sheet(plan, findings, options)?, options))
    }

    /// The placed instances of a RecPol world, or everything in it if none is placed.
    pub fn of_world(world: &World, findings: &Findings, options: &Options) -> Result<Self, Error> {
        Ok(Self::new(world::sheet(world, findings, options)?, options))
    }

    /// Several plans side by side at one scale, to choose between.
    pub fn contact_sheet(thumbnails: &[Thumbnail<'_>], options: &Options) -> Result<Self, Error> {
        Ok(Self::new(contact::sheet(thumbnails, options)?, options))
    }

    fn new(sheet: Sheet, options: &Options) -> Self {
        Self { scene: sheet.compose(options), id_prefix: options.id_prefix.clone() }
    }

    /// The id of the SVG element that marks the finding with this number, if it has a place.
    pub fn finding_id(&self, number: usize) -> Option<String> {
        let (items, badge) = (&self.scene.items, (Layer::Findings, Some(number)));
        let found = items.binary_search_by_key(&badge, |item| (item.layer, item.finding));
        found.ok().map(|_| svg::finding_id(&self.id_prefix, number))
    }

    /// One `<svg>` element, which is a whole file and can also be put straight into HTML.
    pub fn to_svg(&self) -> String {
        svg::Svg { scene: &self.scene, id_prefix: &self.id_prefix }.to_string()
    }

    /// A DXF file at full size, in layers. The first panel has the plan's own coordinates.
    pub fn to_dxf(&self) -> String {
        output::dxf::write(&self.scene)
    }

    /// A PNG file at twice the SVG's size, but at most 6,000 pixels on a side.
    #[cfg(feature = "png")]
    pub fn to_png(&self) -> Result<Vec<u8>, Error> {
        self.to_png_within(6000)
    }

    /// As [`to_png`](Self::to_png), with another bound on the longer side.
    #[cfg(feature = "png")]
    pub fn to_png_within(&self, pixels: u16) -> Result<Vec<u8>, Error> {
        output::png::render(&self.scene, pixels)
    }

    /// The bytes of a file in `format`.
    pub fn to_bytes(&self, format: Format) -> Result<Vec<u8>, Error> {
        match format {
            Format::Svg => Ok(self.to_svg().into_bytes()),
            Format::Dxf => Ok(self.to_dxf().into_bytes()),
            #[cfg(feature = "png")]
            Format::Png => self.to_png(),
        }
    }
}

/// A kind of file that a [`Drawing`] can be written as.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Format {
    /// For the web and for print.
    Svg,
    /// For CAD programs.
    Dxf,
    /// For everywhere else.
    #[cfg(feature = "png")]
    Png,
}

impl Format {
    /// The format of a file with this extension, given without its dot and in any letter case.
    pub fn from_extension(extension: &str) -> Option<Self> {
        match extension.to_ascii_lowercase().as_str() {
            "svg" => Some(Self::Svg),
            "dxf" => Some(Self::Dxf),
            #[cfg(feature = "png")]
            "png" => Some(Self::Png),
            _ => None,
        }
    }
}
