//! Repeating the sections of an EMM.

use std::sync::Arc;

use super::pacing::{Moment, Repeater, Window};
use crate::stream::EmmPlayout;
use crate::ts::{PacketBytes, Packetizer, Pid};

#[derive(Debug)]
pub(super) struct EmmStream {
    packetizer: Packetizer,
    playout: EmmPlayout,
    repeater: Repeater,
    /// The place of the next section, once all have been sent.
    next: Option<usize>,
    has_followed_pmt: bool,
}

impl EmmStream {
    pub(super) fn start(pid: Pid, playout: &EmmPlayout, now: Moment) -> Self {
        let mut repeater = Repeater::new(playout.interval, now);
        repeater.window = Window::AT_ONCE;
        Self {
            packetizer: Packetizer::new(pid),
            playout: playout.clone(),
            repeater,
            next: None,
            has_followed_pmt: false,
        }
    }

    pub(super) fn pid(&self) -> Pid {
        self.packetizer.pid()
    }

    pub(super) fn window(&self) -> Window {
        self.repeater.window
    }

    pub(super) fn repeat_at_once(&mut self) {
        self.repeater.window = Window::AT_ONCE;
    }

    /// Some receivers look for EMMs only once they have the PMT. Says whether this is the first.
    pub(super) fn follow_pmt(&mut self) -> bool {
        let is_first = !std::mem::replace(&mut self.has_followed_pmt, true);
        if is_first {
            (self.next, self.repeater.window) = (None, Window::AT_ONCE);
        }
        is_first
    }

    pub(super) fn update(&mut self, playout: &EmmPlayout, now: Moment) {
        if !Arc::ptr_eq(&self.playout.sections, &playout.sections) {
            (self.playout, self.next) = (playout.clone(), self.next.map(|_| 0));
            self.repeater = Repeater::new(playout.interval, now);
        }
    }

    /// The first time all sections go out together, so that no receiver misses the first content.
    pub(super) fn send(&mut self, now: Moment, out: &mut Vec<PacketBytes>) {
        let sections = &self.playout.sections;
        let due = sections.iter().skip(self.next.unwrap_or(0)).take(if self.next.is_some() {
            1
        } else {
            usize::MAX
        });
        due.for_each(|section| out.extend(self.packetizer.packetize(section)));
        self.next = Some(self.next.map_or(0, |next| (next + 1) % sections.len().max(1)));
        self.repeater.sent(now);
    }
}
