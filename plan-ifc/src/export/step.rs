//! The syntax of ISO 10303-21: numbered records, strings and lists.

use std::fmt::{self, Display, Write};

/// IFC's labels hold this many characters.
const LONGEST_LABEL: usize = 255;

/// The number of a record.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub(super) struct Ref(usize);

impl Display for Ref {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "#{}", self.0)
    }
}

/// A number to at most so many decimal places. It always has its point.
pub(super) struct Real(pub(super) f64, pub(super) usize);

impl Display for Real {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let digits = format!("{:.*}", self.1, self.0);
        let digits = digits.trim_end_matches('0');
        f.write_str(if digits == "-0." { "0." } else { digits })
    }
}

/// Any text as a string, in printable ASCII.
pub(super) struct Text<'a>(pub(super) &'a str);

impl Display for Text<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_char('\'')?;
        for letter in self.0.chars() {
            match letter {
                '\'' => f.write_str("''")?,
                '\\' => f.write_str("\\\\")?,
                ' '..='~' => f.write_char(letter)?,
                '\0'..='\u{ffff}' => write!(f, "\\X2\\{:04X}\\X0\\", u32::from(letter))?,
                _ => write!(f, "\\X4\\{:08X}\\X0\\", u32::from(letter))?,
            }
        }
        f.write_char('\'')
    }
}

/// Text cut to the length of a label, or `$` for none.
pub(super) fn label<'a>(text: impl Into<Option<&'a str>>) -> String {
    let cut =
        |text: &'a str| text.char_indices().nth(LONGEST_LABEL).map_or(text, |(at, _)| &text[..at]);
    text.into().map_or("$".to_owned(), |text| Text(cut(text)).to_string())
}

pub(super) fn list(items: impl IntoIterator<Item = impl Display>) -> String {
    let items: Vec<String> = items.into_iter().map(|item| item.to_string()).collect();
    format!("({})", items.join(","))
}

/// The data section, as it grows.
#[derive(Default)]
pub(super) struct Data {
    text: String,
    count: usize,
}

impl Data {
    pub(super) fn add(&mut self, record: impl Display) -> Ref {
        self.count += 1;
        // Writing to a string cannot fail.
        let _ = writeln!(self.text, "#{}={record};", self.count);
        Ref(self.count)
    }

    /// The whole file. Its time stamp is fixed, so that the same plan gives the same bytes.
    pub(super) fn into_file(self, name: &str) -> String {
        let name = label(name);
        format!(
            "ISO-10303-21;\nHEADER;\n\
             FILE_DESCRIPTION(('ViewDefinition [DesignTransferView]'),'2;1');\n\
             FILE_NAME({name},'1970-01-01T00:00:00',(''),(''),'recpol','recpol','');\n\
             FILE_SCHEMA(('IFC4'));\nENDSEC;\nDATA;\n{}ENDSEC;\nEND-ISO-10303-21;\n",
            self.text
        )
    }
}
