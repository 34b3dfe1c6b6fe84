//! The guided tour: the paper from beginning to end, one live picture at a time.

use super::Document;
use crate::error::Result;

pub struct Stop {
    pub title: &'static str,
    /// What to notice or to try, in markup.
    pub remark: &'static str,
    /// Its settings, as in a link.
    settings: &'static str,
}

impl Stop {
    pub fn document(&self) -> Result<Document> {
        Document::from_link(&format!("#{}", self.settings))
    }
}

const fn stop(title: &'static str, settings: &'static str, remark: &'static str) -> Stop {
    Stop {
        title,
        remark,
        settings,
    }
}

pub const TOUR: [Stop; 16] = [
    stop(
        "Two questions",
        "a=1/6&slope=3/2&r=0.1&view=mowing&progress=0.4",
        "Which blade mows the whole lawn? And for a given blade, which path is shortest? Press Play.",
    ),
    stop(
        "A path that never closes",
        "a=0.3&slope=phi&segments=40&r=0.015",
        "An irrational slope comes near every point in the end, but we cannot wait for ever.",
    ),
    stop(
        "A path that hits a corner",
        "a=1/2&slope=8/5&r=0.11",
        "Move $a$ a little, and the path closes.",
    ),
    stop(
        "Period 2",
        "a=0.4&slope=1/0&r=0.45",
        "Vertical and horizontal orbits have period 2. Any other periodic orbit meets all four sides.",
    ),
    stop(
        "Periodic orbits",
        "a=0.1&slope=3/2&r=0.1&view=mowing&progress=0.95",
        "There are $p$ bounces on the top and on the bottom, and $q$ on the left and on the right. The paper's Theorem 2 has $p$ and $q$ the wrong way round.",
    ),
    stop(
        "Figure 1",
        "a=0.02&slope=8/5&r=0.06&layers=orbit;start&beside.view=construction",
        "The orbit is symmetric in every grid line. Why?",
    ),
    stop(
        "Unfolding",
        "a=0.2&slope=3/2&r=0.1&view=unfolding",
        "The ray meets the line $y = 2k$ at $x = a + 2kq/p$. Those points fold to the bounces on the bottom side.",
    ),
    stop(
        "Figure 2: three lemmas",
        "a=0.06&slope=5/4&r=0.1&view=symmetry&progress=0.6",
        "Click another subinterval. The top of each row of cells then serves as the bottom of the next.",
    ),
    stop(
        "Three steps to an orbit",
        "a=0.4&slope=4/3&r=0.1&view=construction&progress=1/12",
        "Press Play: no bounce is traced.",
    ),
    stop(
        "The lemma on one cell",
        "a=0.1&slope=3/2&r=0.12&view=cell",
        "Drag $P$. Each half-gap equals a corner's distance.",
    ),
    stop(
        "The covering radius",
        "a=0.02&slope=8/5&r=0.06",
        "This answers the first question for periodic orbits. Raise $r$ until the last gap closes.",
    ),
    stop(
        "An exact tie",
        "a=1/6&slope=3/4&r=0.1",
        "The blade mows only what is closer than $r$, so $r = r_{cov}$ is not enough.",
    ),
    stop(
        "The start matters",
        "a=0.02&slope=8/5&r=0.06&beside.a=1/16",
        "The slope, the length and the blade are the same. Only the start differs.",
    ),
    stop(
        "The best starts",
        "a=0.1&slope=4/3&r=0.13&view=radius",
        "Drag $a$ through the teeth, and $r$ down to their tips.",
    ),
    stop(
        "On the torus",
        "a=0.1&slope=3/2&r=0.1&view=torus",
        "The paper says that the torus needs $2r_{cov}$, which is so only from a best start. Turn on the mirror images, and the start matters again.",
    ),
    stop(
        "The shortest periodic cover",
        "a=1/6&slope=3/8&r=0.06&view=shortest",
        "This answers the second question for periodic orbits. The paper asks for a best start, but any start that covers is as short. Drag $r$, and watch $M$ jump.",
    ),
];
