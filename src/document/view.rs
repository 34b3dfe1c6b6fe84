//! The list of views.

use super::choices::choose;
use crate::error::Result;
use crate::message::msg;
use crate::model::Lawn;

/// Hands the list of views to the macro `$with`. They are in the order of the window's tabs.
///
/// A line gives the view's name in code, its name in documents, and what its zoom is of. The second
/// is also its file in `figure/views`, which says everything else about it.
macro_rules! list_of_views {
    ($with:ident) => {
        $with! {
            Lawn, lawn, Zooms::OnTheLawn;
            Mowing, mowing, Zooms::OnTheLawn;
            Construction, construction, Zooms::OnTheLawn;
            Unfolding, unfolding, Zooms::Never;
            Symmetry, symmetry, Zooms::Never;
            Cell, cell, Zooms::Never;
            Torus, torus, Zooms::OnTheTorus;
            Shortest, shortest, Zooms::Never;
            Slopes, slopes, Zooms::OnItsOwn;
            Map, map, Zooms::OnItsOwn;
            Length, length, Zooms::OnItsOwn;
            Radius, radius, Zooms::OnItsOwn;
            Area, area, Zooms::OnItsOwn;
            Finish, finish, Zooms::Never;
        }
    };
}

pub(crate) use list_of_views;

/// What a document's zoom means in a view.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Zooms {
    /// A part of the lawn, which is kept from one such view to the next.
    OnTheLawn,
    /// A part of four lawns, which together have the shape of one.
    OnTheTorus,
    OnItsOwn,
    Never,
}

impl Zooms {
    /// The width ÷ height of the whole of what is zoomed. A chart counts as a square.
    pub fn aspect(self, lawn: Lawn) -> f64 {
        match self {
            Self::OnTheLawn | Self::OnTheTorus => lawn.aspect(),
            Self::OnItsOwn | Self::Never => 1.0,
        }
    }
}

macro_rules! declare {
    ($($view:ident, $name:ident, $zooms:expr;)*) => {
        #[derive(Clone, Copy, Debug, PartialEq, Eq)]
        pub enum View {
            $($view,)*
        }

        impl View {
            pub const ALL: &[Self] = &[$(Self::$view,)*];
            const ROWS: &[(&str, Zooms)] = &[$((stringify!($name), $zooms),)*];
        }
    };
}

list_of_views!(declare);

impl View {
    pub fn name(self) -> &'static str {
        Self::ROWS[self as usize].0
    }

    pub fn zooms(self) -> Zooms {
        Self::ROWS[self as usize].1
    }

    pub fn names() -> Vec<&'static str> {
        Self::ALL.iter().map(|view| view.name()).collect()
    }

    pub fn read(text: &str) -> Result<Self> {
        Ok(Self::ALL[choose(msg!("noun-view"), text, &Self::names())?])
    }

    /// Whether the view is a picture of the lawn itself.
    pub fn is_lawn(self) -> bool {
        self.zooms() == Zooms::OnTheLawn
    }
}
