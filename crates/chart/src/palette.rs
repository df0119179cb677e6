use paygo_studies::report::Tone;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Colour {
    pub rgb: [u8; 3],
    pub opacity: f64,
}

impl Colour {
    const fn hex(hex: u32) -> Self {
        let [_, red, green, blue] = hex.to_be_bytes();
        Self { rgb: [red, green, blue], opacity: 1.0 }
    }

    pub fn faded(self, opacity: f64) -> Self {
        Self { opacity, ..self }
    }

    /// The colour at `share` of the way along evenly spaced `stops`.
    fn along(stops: &[u32], share: f64) -> Self {
        let place = share.clamp(0.0, 1.0) * (stops.len() - 1) as f64;
        let [from, to] = [place.floor(), place.ceil()].map(|stop| Self::hex(stops[stop as usize]).rgb.map(f64::from));
        Self {
            rgb: std::array::from_fn(|at| (from[at] + (to[at] - from[at]) * place.fract()).round() as u8),
            opacity: 1.0,
        }
    }

    pub fn css(self) -> String {
        let [red, green, blue] = self.rgb;
        format!("rgb({red} {green} {blue} / {})", self.opacity)
    }
}

/// Series pair blue with orange and purple with green, which colour-blind readers can tell apart.
#[derive(Debug, PartialEq)]
pub struct Palette {
    pub paper: Colour,
    pub ink: Colour,
    pub muted: Colour,
    pub grid: Colour,
    tones: [Colour; 6],
}

impl Palette {
    pub const LIGHT: Self = Self::new(
        [0xffffff, 0x1c2128, 0x58616c, 0xe6e3dc],
        [0x1f66ad, 0xdb7514, 0x83400a, 0x1b9470, 0x74409c, 0x7b848f],
    );
    pub const DARK: Self = Self::new(
        [0x1a1f26, 0xe9ecf0, 0xa3adb9, 0x2e353f],
        [0x62a9f0, 0xf0a04b, 0xb0621f, 0x5ed3a8, 0xa67fdc, 0x8f9aa8],
    );

    const fn new([paper, ink, muted, grid]: [u32; 4], [a, b, c, d, e, f]: [u32; 6]) -> Self {
        Self {
            paper: Colour::hex(paper),
            ink: Colour::hex(ink),
            muted: Colour::hex(muted),
            grid: Colour::hex(grid),
            tones: [Colour::hex(a), Colour::hex(b), Colour::hex(c), Colour::hex(d), Colour::hex(e), Colour::hex(f)],
        }
    }

    /// All but those of heat maps.
    pub fn colours(&self) -> impl Iterator<Item = Colour> {
        [self.paper, self.ink, self.muted, self.grid].into_iter().chain(self.tones)
    }

    pub fn tone(&self, tone: Tone) -> Colour {
        self.tones[tone as usize]
    }

    /// Darkens steadily from low to high, so that it reads without colour too.
    pub fn sequential(&self, share: f64) -> Colour {
        Colour::along(&[0xf6e8a6, 0x9ed0a4, 0x4aa5b5, 0x2b6cab, 0x303b85], share)
    }

    /// Losses in orange and gains in blue, with one half for no change.
    pub fn diverging(&self, share: f64) -> Colour {
        let is_dark = self.paper.rgb[0] < 128;
        Colour::along(
            if is_dark {
                &[0xffb566, 0xa2601c, 0x2b3038, 0x2f6ca8, 0x8cc4ff]
            } else {
                &[0x9c4200, 0xefa04e, 0xf1efe9, 0x74acdd, 0x144f8f]
            },
            share,
        )
    }

    /// The unchanged preset.
    pub fn faint(&self) -> Colour {
        self.ink.faded(0.42)
    }
}
