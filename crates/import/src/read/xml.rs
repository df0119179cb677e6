//! An XML document, an element at a time.

use quick_xml::Reader;
use quick_xml::escape::{resolve_predefined_entity, unescape};
use quick_xml::events::{BytesStart, Event};

use crate::ImportError;

const DEEPEST: usize = 32;

/// Names are without their prefix.
pub struct Element {
    pub name: String,
    pub attributes: Vec<(String, String)>,
    /// Its own, without its children's.
    pub text: String,
    pub line: usize,
}

pub trait Visitor {
    /// The last of `open` has just begun.
    fn open(&mut self, _open: &[Element]) -> Result<(), ImportError> {
        Ok(())
    }

    /// `element` has ended, inside those that are still `open`.
    fn close(&mut self, element: Element, open: &mut [Element]) -> Result<(), ImportError>;
}

impl Element {
    fn new(start: &BytesStart, line: usize) -> Self {
        // A malformed attribute costs only itself.
        let mut attributes = start.attributes();
        let attributes = attributes.with_checks(false).flatten().filter(|own| own.key.as_namespace_binding().is_none());
        let attributes = attributes.map(|own| {
            let value = unescape(&own.value).map_or_else(|_| own.value.to_string(), String::from);
            (own.key.local_name().as_ref().to_owned(), value)
        });
        Self { name: start.local_name().as_ref().into(), attributes: attributes.collect(), text: String::new(), line }
    }

    pub fn attribute(&self, name: &str) -> Option<&str> {
        self.attributes.iter().find(|own| own.0 == name).map(|own| &own.1[..])
    }
}

pub fn walk(text: &str, visitor: &mut impl Visitor) -> Result<(), ImportError> {
    let mut reader = Reader::from_str(text);
    reader.config_mut().expand_empty_elements = true;
    let (mut open, mut line, mut counted) = (Vec::<Element>::new(), 1, 0);
    loop {
        let event = reader.read_event();
        let position = (reader.buffer_position() as usize).clamp(counted, text.len());
        line += text.as_bytes()[counted..position].iter().filter(|&&byte| byte == b'\n').count();
        counted = position;
        let mut add = |piece: &str| open.last_mut().into_iter().for_each(|element| element.text += piece);
        match event.map_err(|error| ImportError::at(line, format!("The XML is damaged: {error}.")))? {
            Event::Text(piece) => add(&piece),
            Event::CData(piece) => add(&piece),
            Event::GeneralRef(entity) => match entity.resolve_char_ref() {
                Ok(Some(letter)) => add(letter.encode_utf8(&mut [0; 4])),
                _ => add(resolve_predefined_entity(&entity).unwrap_or(" ")),
            },
            Event::Start(_) if open.len() > DEEPEST => return Err(ImportError::at(line, "The XML nests too deeply.")),
            Event::Start(start) => {
                open.push(Element::new(&start, line));
                visitor.open(&open)?;
            }
            Event::End(_) => {
                if let Some(element) = open.pop() {
                    visitor.close(element, &mut open)?;
                }
            }
            Event::Eof if open.is_empty() => return Ok(()),
            Event::Eof => return Err(ImportError::at(line, "The XML is cut short.")),
            _ => {}
        }
    }
}
