use super::Colour;

pub type Point = (f64, f64);

pub const TEXT_SIZE: f64 = 13.0;
pub const LINE_HEIGHT: f64 = 16.0;

#[derive(Clone, Debug, PartialEq)]
pub enum Shape {
    /// Between two opposite corners.
    Rectangle(Point, Point, Colour),
    /// With its width.
    Line(Vec<Point>, f64, Colour),
    Polygon(Vec<Point>, Colour),
    /// With its radius.
    Disc(Point, f64, Colour),
    Label(Label),
}

#[derive(Clone, Debug, PartialEq)]
pub struct Label {
    pub text: String,
    /// Halfway up the text, at its aligned edge.
    pub at: Point,
    pub align: Align,
    pub size: f64,
    pub is_bold: bool,
    pub colour: Colour,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Align {
    Left,
    Centre,
    Right,
}

impl Shape {
    pub fn label(text: impl Into<String>, at: Point, align: Align, colour: Colour) -> Self {
        Self::Label(Label { text: text.into(), at, align, size: TEXT_SIZE, is_bold: false, colour })
    }

    pub fn in_bold(self, colour: Colour) -> Self {
        if let Self::Label(label) = self { Self::Label(Label { is_bold: true, colour, ..label }) } else { self }
    }

    pub fn moved(mut self, (right, down): Point) -> Self {
        let shift = |point: &mut Point| *point = (point.0 + right, point.1 + down);
        match &mut self {
            Self::Rectangle(a, b, _) => [a, b].into_iter().for_each(shift),
            Self::Line(points, ..) | Self::Polygon(points, _) => points.iter_mut().for_each(shift),
            Self::Disc(at, ..) | Self::Label(Label { at, .. }) => shift(at),
        }
        self
    }
}

/// The line cut into dashes of `dash` pixels, with gaps two thirds as long.
pub fn dashed(points: &[Point], dash: f64, width: f64, colour: Colour) -> Vec<Shape> {
    let mut dashes = Vec::new();
    let mut current: Vec<Point> = points.first().copied().into_iter().collect();
    let mut left = dash;
    for pair in points.windows(2) {
        let (mut at, to) = (pair[0], pair[1]);
        loop {
            let distance = (to.0 - at.0).hypot(to.1 - at.1);
            if distance.is_nan() || distance <= left {
                left -= distance;
                break;
            }
            at = (at.0 + (to.0 - at.0) * left / distance, at.1 + (to.1 - at.1) * left / distance);
            current.push(at);
            left = if current.len() > 1 { dash * 2.0 / 3.0 } else { dash };
            if current.len() > 1 {
                dashes.push(Shape::Line(std::mem::take(&mut current), width, colour));
            }
        }
        if !current.is_empty() {
            current.push(to);
        }
    }
    dashes.extend((current.len() > 1).then_some(Shape::Line(current, width, colour)));
    dashes
}

/// A slightly generous estimate for the page's font, which spares a call to the browser.
pub fn text_width(text: &str) -> f64 {
    let em = |letter: char| match letter {
        'i' | 'j' | 'l' | 'I' | '.' | ',' | ':' | '’' | ' ' | '\u{a0}' => 0.26,
        'f' | 'r' | 't' | '(' | ')' | '-' => 0.35,
        'm' | 'w' | 'M' | 'W' | '%' => 0.84,
        'A'..='Z' => 0.62,
        '\u{2e80}'.. => 1.0,
        _ => 0.53,
    };
    TEXT_SIZE * text.chars().map(em).sum::<f64>()
}

/// At most `most` lines no wider than `width`, ending in an ellipsis if the text needs more.
pub fn wrapped(text: &str, width: f64, most: usize) -> Vec<String> {
    let mut lines: Vec<String> = Vec::new();
    for word in text.split(' ') {
        let is_full = lines.len() == most;
        match lines.last_mut() {
            Some(line) if is_full || text_width(line) + text_width(word) + text_width(" ") <= width => {
                *line = format!("{line} {word}");
            }
            _ => lines.push(word.into()),
        }
    }
    for line in lines.iter_mut().filter(|line| text_width(line) > width + 0.01) {
        while text_width(line) + text_width("…") > width && line.pop().is_some() {}
        line.push('…');
    }
    lines
}
